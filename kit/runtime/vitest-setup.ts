// Vitest runs this before each test file.
import 'aurelia-kit:setup/.js';
