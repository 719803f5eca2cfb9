import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CONTAINERS, MODES, parseTraces, RECORDED_SET, replay } from './replay.js';

const recorded = parseTraces(readFileSync(RECORDED_SET, 'utf8'));

describe.each(CONTAINERS)('%s', (name) => {
  const traces = recorded.filter(({ container }) => container === name);

  test.each(MODES)('repeats what libstdc++ did, in %s mode', (mode) => {
    expect(traces).not.toHaveLength(0);
    for (const trace of traces) expect(replay(trace, mode)).toBeUndefined();
  });

  test('the replay notices a live iterator that the trace calls dead', () => {
    const trace = structuredClone(traces[0]);
    const { slots } = trace.steps.find((step) => step.slots.some(Array.isArray))!;
    slots[slots.findIndex(Array.isArray)] = 'dead';
    expect(replay(trace, 'debug')).toContain('must report iterator-invalidated');
  });
});

test('the recorded set covers all thirteen containers', () => {
  expect(new Set(recorded.map(({ container }) => container))).toEqual(new Set(CONTAINERS));
  expect(CONTAINERS).toHaveLength(13);
});
