import { Aurelia } from 'aurelia';
import plugin from '{{name}}';
import { App } from './app';

void Aurelia.register(plugin).app(App).start();
