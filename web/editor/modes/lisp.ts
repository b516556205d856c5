// The modes of the languages that are written in brackets.
import { groupForms, type Form, type Forms } from './lisp-forms.ts';
import { lispTokens, nameCharacterOf, type Dialect } from './lisp-tokens.ts';
import {
  indexBefore,
  oneLine,
  type Indentation,
  type Mode,
  type Range,
  type Syntax,
  type Token,
} from './syntax.ts';

/** Signatures, set apart by white space. Of two for one name, the later holds. */
export interface Vocabulary {
  /** A part called `body` or `clause` is indented by two, and the parts before it by more. */
  forms: string;
  procedures: string;
  /** Names from the vocabularies before this one that the language lacks. */
  without?: string;
}

interface Rules extends Dialect, Pick<Mode, 'fold' | 'builtIns'> {
  /** Each special form, with the place in it where the body starts, or -1. */
  bodyStarts: Map<string, number>;
}

const nameTypes = new Set(['name', 'keyword', 'definition']);
const defining = /^(?:define|def(?:un|macro|var|param|const|obfun|kind)|struct$|method$)/;
const definingLocally = /^(?:flet|labels)$/;
const withParameterList = /^def(?:un|macro|obfun)$/;

class LispSyntax implements Syntax {
  readonly tokens: Token[];
  private readonly forms: Forms;

  constructor(
    private readonly text: string,
    private readonly rules: Rules,
  ) {
    this.tokens = lispTokens(text, rules);
    this.forms = groupForms(this.tokens, text.length);
    for (const form of this.forms.all) this.classify(form);
  }

  indentation(position: number): Indentation {
    const list = this.forms.openAfter[indexBefore(this.tokens, position)];
    if (!list) return { offset: 0 };
    const place = indexBefore(list.items, position) + 1;
    const [head, first] = list.items;
    const inside = (offset: number): Indentation => ({ anchor: list.token.to - 1, offset });
    if (!head || place === 0) return inside(1);
    if (!this.headOf(list) && !this.isLocalFunction(list)) return { anchor: head.from, offset: 0 };

    const bodyStart = this.bodyStart(list);
    const hasFirst = first && place > 1 && !this.text.slice(head.to, first.from).includes('\n');
    if (bodyStart > 0 && place >= bodyStart && !(hasFirst && bodyStart === 1)) return inside(2);
    if (hasFirst) return { anchor: first.from, offset: 0 };
    return inside(bodyStart > 0 ? 4 : 1);
  }

  formAt(position: number): Range | undefined {
    const { topLevel } = this.forms;
    const index = indexBefore(topLevel, position);
    const [before, after] = [topLevel[index], topLevel[index + 1]];
    if (!before || !after || before.to >= position) return before ?? after;
    return this.text.slice(position, after.from).includes('\n') ? before : after;
  }

  definitions(): Map<string, string> {
    const names = new Map<string, string>();
    for (const form of this.forms.all) {
      const name = this.definedBy(form);
      if (name?.type === 'definition' && !name.ignored)
        names.set(this.rules.fold(name.text), this.signatureOf(form, name));
    }
    return names;
  }

  private source(range: Range): string {
    return this.text.slice(range.from, range.to);
  }

  /** The name at the head of a list of code; otherwise ''. */
  private headOf(list: Form | undefined): string {
    const head = list?.isData ? undefined : list?.items[0];
    const isName = head && !head.isData && nameTypes.has(head.token.type);
    return isName ? this.rules.fold(head.token.text) : '';
  }

  private isLocalFunction({ parent }: Form): boolean {
    const owner = parent?.parent;
    return definingLocally.test(this.headOf(owner)) && owner?.items[1] === parent;
  }

  private bodyStart(list: Form): number {
    const head = this.headOf(list);
    if (this.isLocalFunction(list)) return 2;
    if (head === 'let' && list.items[1]?.token.type === 'name') return 3;
    const looksLikeMacro = /^(?:define|with)-/.test(head) && !this.rules.builtIns().has(head);
    return this.rules.bodyStarts.get(head) ?? (looksLikeMacro ? 2 : -1);
  }

  private definedBy(form: Form): Token | undefined {
    const head = this.headOf(form);
    if (!defining.test(head) || !this.rules.bodyStarts.has(head)) return undefined;
    let target = form.items[1];
    // ObjectLisp's (defobfun (name object) ...) and curried definitions also begin with the name.
    while (target?.token.type === 'open') target = target.items[0];
    return target?.token;
  }

  private signatureOf(form: Form, name: Token): string {
    const [, target, value] = form.items;
    if (!target) return '';
    const hasParameterList = withParameterList.test(this.headOf(form));
    if (!hasParameterList && target.token.type === 'open') return oneLine(this.source(target));
    const isLambda = /^(?:lambda|λ)$/.test(this.headOf(value));
    const parameters = hasParameterList ? value : isLambda ? value?.items[1] : undefined;
    if (!parameters) return '';
    const parts = parameters.token.type === 'name' ? [parameters] : parameters.items;
    const dot = parameters.token.type === 'name' ? ['.'] : [];
    return oneLine(`(${[name.text, ...dot, ...parts.map((part) => this.source(part))].join(' ')})`);
  }

  private classify(form: Form): void {
    const { token, items, isData } = form;
    if (isData && token.type === 'name') token.type = 'constant';
    const head = items[0]?.token;
    if (head?.type !== 'name' || !this.rules.bodyStarts.has(this.headOf(form))) return;
    head.type = 'keyword';
    const defined = this.definedBy(form);
    if (defined?.type === 'name') defined.type = 'definition';
  }
}

function entriesOf(signatures: string, dialect: Dialect): [string, Form][] {
  const { topLevel } = groupForms(lispTokens(signatures, dialect), signatures.length);
  return topLevel.map((form) => [(form.items[0] ?? form).token.text, form]);
}

function signaturesOf(vocabularies: Vocabulary[], dialect: Dialect): Map<string, string> {
  const signatures = new Map<string, string>();
  for (const { forms, procedures, without = '' } of vocabularies) {
    for (const name of without.split(/\s+/)) signatures.delete(name);
    for (const text of [procedures, forms]) {
      for (const [name, { items, from, to }] of entriesOf(text, dialect))
        signatures.set(name, items.length > 0 ? oneLine(text.slice(from, to)) : '');
    }
  }
  return signatures;
}

export function lispMode(dialect: Dialect, vocabularies: Vocabulary[]): Mode {
  const bodyStarts = new Map<string, number>();
  for (const { forms, without = '' } of vocabularies) {
    for (const name of without.split(/\s+/)) bodyStarts.delete(name);
    for (const [name, { items }] of entriesOf(forms, dialect))
      bodyStarts.set(
        name,
        items.findIndex(({ token }) => /^(?:body|clause)$/.test(token.text)),
      );
  }
  // Colouring needs only the forms, so the page can start without reading the rest.
  let signatures: Map<string, string> | undefined;
  const builtIns = (): Map<string, string> => (signatures ??= signaturesOf(vocabularies, dialect));
  const fold = (name: string): string => (dialect.foldsCase ? name.toLowerCase() : name);
  const rules = { ...dialect, fold, builtIns, bodyStarts };
  return {
    lineComment: ';;',
    lastName: new RegExp(`${nameCharacterOf(dialect)}*$`),
    fold,
    builtIns,
    read: (text) => new LispSyntax(text, rules),
  };
}
