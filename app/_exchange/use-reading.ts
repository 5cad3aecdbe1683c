import type { ImportNote, ImportOptions, Question, TableId } from "@fixity/exchange";
import type { Units } from "@fixity/model";
import { useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import { LIMITS } from "@/packages/exchange/limits";
import { fileTroubleOf } from "../_lib/errors";
import { IMMUTABLE } from "../_lib/trpc";
import { readAsBase64 } from "./read-file";

export interface Answers extends Partial<Units>, Pick<ImportOptions, "decimal" | "plan" | "merge"> {
  table?: TableId;
}

type Upload = Answers & { file: string; fileName: string };

interface Preview {
  text: string;
  notes: ImportNote[];
  warnings: { message: string }[];
  needsConsent: boolean;
}

/** A file's preview, read again whenever an answer or `subject` changes. A consent holds for one preview only. */
export function useReading<Found extends Preview>(
  file: File,
  subject: unknown,
  preview: (upload: Upload) => Promise<Found>,
) {
  const [answers, setAnswers] = useState<Answers>({});
  // Read once, so that what is imported is what was previewed even if the file is saved again meanwhile.
  const [content] = useState(() => {
    let read: Promise<string> | undefined;
    return () => (read ??= readAsBase64(file, LIMITS.fileBytes));
  });
  const upload = async (): Promise<Upload> => ({ ...answers, file: await content(), fileName: file.name });
  const query = useQuery({
    queryKey: ["import", useId(), answers, subject],
    queryFn: async () => preview(await upload()),
    ...{ ...IMMUTABLE, gcTime: 0, retry: false, refetchOnWindowFocus: false },
  });

  // A question stays on show once it is answered, so that the answer can be changed.
  const [questions, setQuestions] = useState<Question[]>([]);
  const question = fileTroubleOf(query.error)?.question;
  if (question && !questions.includes(question)) setQuestions([...questions, question]);

  const [agreedTo, setAgreedTo] = useState<Found>();
  const consent = query.data !== undefined && agreedTo === query.data;
  return {
    ...{ file, query, questions, answers, setAnswers, upload, consent },
    setConsent: (isGiven: boolean) => setAgreedTo(isGiven ? query.data : undefined),
    isReady: query.data !== undefined && (consent || !query.data.needsConsent),
  };
}
export type Reading = ReturnType<typeof useReading<Preview>>;
