// Without this hook, an accent in the product's name stops the app on macOS, and ".app" in a path stops packing.
export { beforePack as default } from 'aurelia-kit/electron';
