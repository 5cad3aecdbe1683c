import { formatModel, parseModel } from "@fixity/model";
import { memo } from "react";
import { EXAMPLES } from "@/examples";
import { Thumbnail } from "../_drawing/thumbnail";

const documentOf = (id: string) => EXAMPLES.find((example) => example.id === id)?.document;

export const exampleText = (id: string) => formatModel(documentOf(id));

export const ExamplePicture = memo(function ExamplePicture({ id }: { id: string }) {
  return <Thumbnail model={parseModel(documentOf(id)).model} />;
});
