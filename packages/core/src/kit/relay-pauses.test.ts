import { describe, expect, it } from 'vitest';
import { Flow, relayPauses, Subject } from '../index';
import { Probe } from '../test/probe';

describe('relayPauses', () => {
  it.each(['resume', 'unsubscribe'])(
    'holds the source of a subject until its consumer calls %s',
    (release) => {
      const subject = new Subject();
      const source = new Flow();
      const consumer = new Probe((value, flow) => value === 1 && flow.pause());
      subject.attach(relayPauses('test', consumer, source));
      subject.next(0);
      expect(source.paused).toBe(false);
      subject.next(1);
      subject.next(2);
      expect(source.paused).toBe(true);
      expect(consumer.events).toEqual([0, 1]);
      consumer.flow[release]();
      expect(source.paused).toBe(false);
      expect(consumer.events).toEqual(release === 'resume' ? [0, 1, 2] : [0, 1]);
    },
  );
});
