import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Progress } from './progress.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('shows nothing for a run of short tasks', () => {
  const progress = new Progress();
  for (let task = 0; task < 5; task++) {
    const end = progress.begin();
    vi.advanceTimersByTime(200);
    expect(progress.busy.value).toBe(false);
    end();
  }
});

it('is busy until the last long task ends, also by failing, and however often another is ended', async () => {
  const progress = new Progress();
  const end = progress.begin();
  const failing = progress.during(new Promise((_, reject) => setTimeout(reject, 1000, new Error('Refused'))));
  vi.advanceTimersByTime(400);
  end();
  end();
  expect(progress.busy.value).toBe(true);
  vi.runAllTimers();
  await expect(failing).rejects.toThrow('Refused');
  expect(progress.busy.value).toBe(false);
});
