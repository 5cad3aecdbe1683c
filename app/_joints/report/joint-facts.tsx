import type { ReactNode } from "react";
import { Facts, type Fact } from "../../_ui/facts";
import type { JointSource } from "@/packages/views/joints/joint-facts";
import { classFacts } from "@/packages/views/joints/joint-facts";
import { capacityFacts } from "@/packages/views/joints/joint-facts";
import { beamLineFacts } from "@/packages/views/joints/joint-facts";
import { plasticFacts } from "@/packages/views/joints/joint-facts";
import { handFacts } from "@/packages/views/joints/joint-facts";

export function KeyFigures({ figures }: { figures: (Fact | false)[] }) {
  return (
    <dl aria-label="Key figures" className="flex shrink-0 flex-wrap gap-x-6 gap-y-1 border-b bg-panel px-4 py-2">
      {figures.map(
        (figure, index) =>
          figure && (
            <div key={index}>
              <dt className="text-xs text-muted">{figure[0]}</dt>
              <dd className="font-semibold">{figure[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export const FactColumns = ({ children }: { children: ReactNode }) => (
  <div tabIndex={0} className="grid min-h-0 flex-1 content-start overflow-auto *:border-b-0 md:grid-cols-2 md:gap-x-6">
    {children}
  </div>
);

export function ClassFacts({ result: { class: found }, bending: { rotationCapacity }, gauges }: JointSource) {
  return (
    <FactColumns>
      {found ? (
        <Facts {...classFacts(found, gauges)} />
      ) : (
        <Facts title="Class" facts={[]} note="A class needs a member and its span." />
      )}
      {rotationCapacity && <Facts {...capacityFacts(rotationCapacity, gauges)} />}
    </FactColumns>
  );
}

export function BeamLineFacts({ result: { beamLine: line }, gauges }: JointSource) {
  if (!line) return null;
  return (
    <FactColumns>
      <Facts {...beamLineFacts(line, gauges)} />
      {line.plastic && <Facts {...plasticFacts(line.plastic, gauges)} />}
    </FactColumns>
  );
}

export function HandFacts({ result: { hand, resistance }, gauges: { moment } }: JointSource) {
  if (!hand) return null;
  return (
    <FactColumns>
      <Facts {...handFacts(hand, resistance, moment)} />
    </FactColumns>
  );
}
