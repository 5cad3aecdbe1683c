import { FORCE_CHOICES, LENGTH_CHOICES, MERGE, TABLE_TITLES } from "@/packages/exchange/choices";
import { ListOf, named, OneOf, Tick } from "./options";
import type { Answers, Reading } from "./use-reading";

const MARKS = { comma: "A comma: 1,250 is one and a quarter", point: "A point: 1.250 is one and a quarter" };

const MERGES = Object.fromEntries([1, 5, 10, 25, 50, 100].map((mm) => [mm / 1000, `${mm} mm`]));

/** What the file does not say itself. Nothing is chosen beforehand, as a guess would give a plausible wrong model. */
export function Questions({ reading: { file, questions, answers, setAnswers } }: { reading: Reading }) {
  const isTable = /\.(csv|tsv|txt)$/i.test(file.name);
  const isDrawing = /\.dxf$/i.test(file.name);
  if (questions.length === 0 && !isTable && !isDrawing) return null;
  const unchosen = questions.includes("units") ? "Choose" : "As it states";
  const answer = (given: Answers) => setAnswers({ ...answers, ...given });
  return (
    <div className="flex flex-wrap items-start gap-x-8 gap-y-3">
      {questions.includes("decimal") && (
        <OneOf
          label="Which decimal mark does the file use?"
          options={MARKS}
          chosen={answers.decimal}
          onChoose={(decimal) => answer({ decimal })}
        />
      )}
      {(questions.includes("units") || isDrawing) && (
        <fieldset>
          <legend className="mb-1 font-medium">Which units does the file use?</legend>
          <div className="flex gap-4">
            <ListOf
              label="Length"
              none={unchosen}
              options={named(LENGTH_CHOICES)}
              chosen={answers.length}
              onChoose={(length) => answer({ length })}
            />
            {!isDrawing && (
              <ListOf
                label="Force"
                none={unchosen}
                options={named(FORCE_CHOICES)}
                chosen={answers.force}
                onChoose={(force) => answer({ force })}
              />
            )}
          </div>
        </fieldset>
      )}
      {isDrawing && (
        <div className="flex basis-full flex-wrap items-center gap-x-8 gap-y-2">
          <ListOf
            label="Join ends within"
            options={MERGES}
            chosen={String(answers.merge ?? MERGE.usual)}
            onChoose={(metres) => answer({ merge: Number(metres) })}
          />
          <Tick checked={answers.plan === true} onChange={(plan) => answer({ plan })}>
            It is a floor plan, not an elevation
          </Tick>
        </div>
      )}
      {isTable && (
        <ListOf
          label="The table holds"
          none="What its headings say"
          options={TABLE_TITLES}
          chosen={answers.table}
          onChoose={(table) => answer({ table })}
        />
      )}
    </div>
  );
}
