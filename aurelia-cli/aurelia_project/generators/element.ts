import { generator } from 'aurelia-kit/gulp';

export default generator('element');
