import './setup';
import 'aurelia-bootstrapper';
import { PLATFORM } from 'aurelia-framework';

// The module that aurelia-app names in index.html.
PLATFORM.moduleName('main');
