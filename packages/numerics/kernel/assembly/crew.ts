/** Hands out a job's tasks among threads. No two tasks write to the same place, so who does which changes nothing. */

const UNCLAIMED: usize = 64;
const UNFINISHED: usize = 68;
/** `../helper.ts` sets it when it starts a helper, and the helper clears it when it leaves. */
const HAS_HELPER: usize = 72;

const SECOND: i64 = 1_000_000_000;
const SPINS = 20_000;
const MOST_WAITS = 120;

export function offer(tasks: usize): void {
  atomic.store<u32>(UNFINISHED, tasks);
  atomic.store<u32>(UNCLAIMED, tasks);
  atomic.notify(UNCLAIMED, 1);
}

/** The last task that nobody has taken, or -1. */
export function claim(): i32 {
  let left = atomic.load<i32>(UNCLAIMED);
  while (left > 0 && atomic.cmpxchg<i32>(UNCLAIMED, left, left - 1) !== left) left = atomic.load<i32>(UNCLAIMED);
  return left - 1;
}

export function finish(): void {
  if (atomic.sub<i32>(UNFINISHED, 1) === 1) atomic.notify(UNFINISHED, 1);
}

/** Gives false if the word kept its value for a second. Waking from sleep takes longer than most waits. */
function changes(word: usize, value: i32): bool {
  for (let spin = 0; spin < SPINS; spin++) if (atomic.load<i32>(word) !== value) return true;
  return atomic.wait<i32>(word, value, SECOND) !== AtomicWaitResult.TIMED_OUT;
}

/** Waits only for tasks that were claimed, so a helper that is late or absent holds nothing up. */
export function awaitFinish(): void {
  let waits = 0;
  for (let left = atomic.load<i32>(UNFINISHED); left > 0; left = atomic.load<i32>(UNFINISHED))
    if (!changes(UNFINISHED, left) && ++waits > MOST_WAITS) unreachable();
}

/** A helper that has been idle for a second leaves, so that the memory can be freed. */
export function awaitOffer(): bool {
  if (changes(UNCLAIMED, 0)) return true;
  atomic.store<i32>(HAS_HELPER, 0);
  return false;
}
