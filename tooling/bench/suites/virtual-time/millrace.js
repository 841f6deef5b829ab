import * as millrace from 'millrace';
import { scenariosFor } from './work.js';

export const { scattered, cancelled, timers, ticks } = scenariosFor(millrace);
