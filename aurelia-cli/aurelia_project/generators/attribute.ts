import { generator } from 'aurelia-kit/gulp';

export default generator('attribute');
