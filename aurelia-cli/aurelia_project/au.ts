// `fileExtension` in aurelia.json leads every command here, so that an unknown one can fail.
import { dispatch } from 'aurelia-kit/gulp';

dispatch(module);
