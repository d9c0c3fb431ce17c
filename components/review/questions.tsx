import { useTranslations } from 'next-intl';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { PeriodPicker } from '../ui/period-picker';
import { Differences } from './differences';
import type { Answer, QuestionModel } from './model';

export function Questions({ questions, answer }: { questions: QuestionModel[]; answer: Answer }) {
  const t = useTranslations('review');
  return (
    <Card title={t('questions', { count: questions.length })} subtitle={t('questionsHelp')}>
      {questions.map(({ key, field, text, options, differences }) => (
        <fieldset key={key} className="min-w-0 space-y-3 border-t border-line pt-4">
          <legend className="float-left w-full text-sm break-words">{text}</legend>
          <div className="clear-left" />
          {differences.length > 0 && (
            <Differences headings={[t('answers.earlier'), t('answers.later')]} rows={differences} />
          )}
          <div className="flex flex-wrap gap-2">
            {options.map(({ value, label }) => (
              <Button
                key={value}
                className="max-w-full py-1.5 whitespace-normal!"
                onClick={() => answer(key, value)}
              >
                {label}
              </Button>
            ))}
            {field === 'period' && (
              <PeriodPicker label={t('period')} value={null} onChange={(period) => answer(key, period)} />
            )}
          </div>
        </fieldset>
      ))}
    </Card>
  );
}
