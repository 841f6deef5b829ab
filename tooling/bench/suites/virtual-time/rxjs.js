import * as rxjs from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { scenariosFor } from './work.js';

export const { scattered, cancelled, timers, ticks } = scenariosFor({ ...rxjs, TestScheduler });
