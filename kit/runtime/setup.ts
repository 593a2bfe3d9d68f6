import './platform.ts';
import { Aurelia, PLATFORM } from 'aurelia-framework';
import './registry.ts';
import './links.ts';

// The bootstrapper needs only this, so the build can drop what the app does not import.
aureliaModules['aurelia-framework'] = () => ({ Aurelia });

// What standardConfiguration() and developmentLogging() load.
PLATFORM.moduleName('aurelia-event-aggregator');
PLATFORM.moduleName('aurelia-history-browser');
PLATFORM.moduleName('aurelia-logging-console');
PLATFORM.moduleName('aurelia-templating-binding');
PLATFORM.moduleName('aurelia-templating-resources');
PLATFORM.moduleName('aurelia-templating-router');
