import { command } from 'aurelia-kit/gulp';
import { serve } from 'aurelia-kit/webpack';

export default command(serve);
