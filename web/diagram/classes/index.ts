// The Classes view.
import type { Send, Snapshot } from '../../engine/snapshot.ts';
import {
  adjacentSteps,
  chooseLevel,
  laptopPane,
  type Fit,
  type Level,
  type Precedent,
} from '../detail.ts';
import { notice, type Figure } from '../figure.ts';
import { Draft } from './draft.ts';
import { Hierarchy } from './hierarchy.ts';
import * as lookup from './lookup.ts';
import type { Places } from './places.ts';

export interface ClassChoices extends Fit {
  /** The id of a class whose look-up to explain. */
  selected?: string | undefined;
  /** Ids of classes to draw in full. */
  opened?: ReadonlySet<string> | undefined;
  /** For a worksheet: nothing tells what inherits from what. */
  hidesTargets?: boolean | undefined;
}

/** What one picture keeps for the next. */
export interface ClassMemory {
  level?: Level | undefined;
  steps?: number | undefined;
  places: Partial<Record<Level, Places>>;
}

/** A hand-written object has no class in which to look its methods up. */
function sendToExplain({ trace, nodes }: Snapshot): Send | undefined {
  const send = trace?.step?.send;
  const receiver = nodes.find(({ id }) => id === send?.to);
  return receiver?.kind === 'procedure' && receiver.messages ? undefined : send;
}

export function classesView(
  snapshot: Snapshot,
  choices: ClassChoices,
  memory?: ClassMemory,
): { figure: Figure; level?: Level; places?: ClassMemory | undefined } {
  const { selected, opened = new Set(), detail = 'full', size, isCutShort = false } = choices;
  const hierarchy = new Hierarchy(snapshot, !choices.hidesTargets);
  if (hierarchy.nodes.size === 0)
    return { figure: notice('Classes', 'There are no classes yet.'), places: memory };
  const chosen = hierarchy.nodes.get(selected ?? '');
  const send = choices.hidesTargets ? undefined : sendToExplain(snapshot);
  const explanation = chosen
    ? lookup.explainClass(hierarchy, chosen)
    : send && lookup.explainSend(hierarchy, send);

  const pane = size ?? (detail === 'full' ? undefined : laptopPane);
  const steps = snapshot.trace?.steps;
  const isStepping = snapshot.trace?.step !== undefined && !chosen;
  const drafts = new Map<Level, Draft>();
  const draftAt = (level: Level): Draft => {
    const earlier = memory?.places[level];
    const draft =
      drafts.get(level) ?? new Draft({ hierarchy, explanation, pane, isStepping }, level, earlier);
    drafts.set(level, draft);
    return draft;
  };
  const distance = Math.abs((steps ?? NaN) - (memory?.steps ?? NaN));
  const precedent: Precedent | undefined = memory?.level && {
    level: memory.level,
    isPassing: (distance > 0 && distance <= adjacentSteps) || isCutShort,
  };
  const level = detail === 'auto' ? chooseLevel((it) => draftAt(it).overflow(), precedent) : detail;
  const draft = draftAt(level);
  // Choosing a class may rearrange the picture for its panel, but only for as long as it is chosen.
  const places = chosen
    ? memory
    : {
        level: detail === 'auto' ? level : undefined,
        steps,
        places: { ...memory?.places, [level]: draft.places() },
      };
  return { figure: draft.finish(opened), level, places };
}
