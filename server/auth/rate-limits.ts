/** Counts are kept by what the caller typed, never by what exists, so a limit tells nothing about who has an account. */
import { Refusal } from "../refusal";
import { counter } from "./counters";

const QUARTER_HOUR = 900;
const HOUR = 3600;

const LIMITS = {
  guessesByClient: { points: 100, duration: QUARTER_HOUR },
  // The tighter count is of the pair, so that one client cannot lock an account's holder out.
  guessesByPair: { points: 10, duration: QUARTER_HOUR },
  guessesByAddress: { points: 30, duration: QUARTER_HOUR },
  guessesByAccount: { points: 10, duration: QUARTER_HOUR },
  resetsByClient: { points: 30, duration: HOUR },
  resetsByAddress: { points: 5, duration: HOUR },
  signUpsByClient: { points: 200, duration: HOUR },
  failedSignUpsByClient: { points: 20, duration: QUARTER_HOUR },
  addressMailsByAccount: { points: 10, duration: HOUR },
  invitationMailsByAccount: { points: 100, duration: HOUR },
  reportsByAccount: { points: 120, duration: HOUR },
};

type Limit = keyof typeof LIMITS;
type Keys = Partial<Record<Limit, string>>;

const counters = (keys: Keys) =>
  (Object.entries(keys) as [Limit, string | undefined][]).map(([name, key = ""]) => ({
    ...counter(name, LIMITS[name]),
    key,
  }));

/** Counts one attempt against each limit in turn, and refuses it at the first that is used up. */
export async function countAttempt(keys: Keys): Promise<void> {
  for (const { take, key } of counters(keys)) {
    const waitMs = await take(key);
    if (waitMs !== null)
      throw new Refusal("too-many", `Too many attempts. Try again in ${Math.ceil(waitMs / 60_000)} min.`);
  }
}

/** An attempt is counted before it is judged, so that many at once cannot slip through. A good one is given back. */
export async function forgiveAttempt(keys: Keys): Promise<void> {
  for (const { giveBack, key } of counters(keys)) await giveBack(key);
}
