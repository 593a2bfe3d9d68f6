// Must run before any decorated class is defined.
import 'aurelia-polyfills';
import { initialize } from 'aurelia-pal-browser';

initialize();
