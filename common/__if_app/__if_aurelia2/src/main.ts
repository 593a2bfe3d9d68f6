import { Aurelia, ConsoleSink, LogLevel, LoggerConfiguration } from 'aurelia';
import environment from 'environment';
import { App } from './app';
import { registrations } from './registrations';

const level = environment.debug ? LogLevel.info : LogLevel.warn;

void Aurelia.register(LoggerConfiguration.create({ level, sinks: [ConsoleSink] }), ...registrations)
  .app(App)
  .start();
