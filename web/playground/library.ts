import gallery from 'consbox:gallery';
import { settingsIn } from '../diagram/settings.ts';
import { messageOf } from '../engine/failures.ts';
import { isImage } from '../engine/image-files.ts';
import type { Session } from '../engine/session.ts';
import type { SourceFile } from '../engine/types.ts';
import { decodeLink, type SharedState } from '../share/link.ts';
import { codeOf } from '../share/state.ts';
import { leaveVisit, resumeVisit, type Visit } from '../share/visit.ts';
import type { Controller } from '../widgets/index.ts';
import { hasTyped } from '../widgets/replay.ts';
import { downloadProjects, readFiles } from './disk.ts';
import { chooseProject, showDrafts } from './drafts-dialog.ts';
import { Keeper } from './keeper.ts';
import type { Notices } from './notices.ts';
import { withoutExtension, type Workspace } from './workspace.ts';

export const oneFile = (text: string): SharedState => ({ files: [{ name: 'main', text }] });

/**
 * Where programs come from: links, drafts, examples and the disk. Nothing that it opens is saved
 * before it is edited, and then only as a new draft.
 */
export class Library {
  readonly keeper: Keeper;
  /** What was on screen when the address or a draft gave it. A reload would give that by itself. */
  private asFound: string | undefined;
  /** False while the controller and the workspace do not yet hold the same program. */
  private isOpen = false;
  /** The last file as it runs. In the making of an exercise, that depends on the tab. */
  private code = '';

  constructor(
    private readonly controller: Controller,
    private readonly workspace: Workspace,
    private readonly notices: Notices,
    private readonly engine: Pick<Session, 'languages' | 'detectLanguage'>,
  ) {
    this.keeper = new Keeper(notices, {
      current: () => this.draft,
      saveProject: () => this.saveProject(),
      showDrafts: () => this.showDrafts(),
    });
    workspace.subscribe((change) => {
      const code = codeOf(workspace.running);
      if (change === 'edited') this.takeEdit();
      else if (change === 'shown' && code !== this.code) controller.edit(workspace.running);
      this.code = code;
    });
    controller.subscribe((now, before) => {
      const kept = ['display', 'settings', 'typed'] as const;
      if (this.isOpen && kept.some((part) => now[part] !== before[part])) this.keeper.update();
    });
    addEventListener('hashchange', () => void this.followAddress());
    // A phone may discard a hidden page without any other event.
    for (const type of ['pagehide', 'visibilitychange'])
      addEventListener(type, () => this.isOpen && this.leave());
  }

  /** Opens what this tab showed before a reload, or else what the address asks for. */
  async start(): Promise<void> {
    const visit = resumeVisit();
    if (!visit) return this.followAddress();
    const { drafts } = this.keeper;
    const filesOf = (state?: SharedState): string => JSON.stringify(state?.files);
    if (filesOf(drafts.restore()) !== filesOf(visit.state)) drafts.startNew();
    const running = this.show(visit.state, { isOwn: true });
    this.workspace.show(this.workspace.named(visit.shown) ?? this.workspace.shown);
    if (visit.isUnsaved) this.keeper.save();
    await running;
  }

  /** Puts another program in place of the present one. */
  open(program: SharedState): void {
    if (!this.keeper.letGo()) return;
    this.notices.clear();
    this.leaveLink();
    void this.show(program, { isOwn: true });
  }

  async openFiles(files: File[]): Promise<void> {
    const { sources, projects, problems } = await readFiles(files);
    const [project] = projects;
    if (projects.length > 1) chooseProject(projects, ({ state }) => this.open(state));
    else if (project) this.open(project.state);
    if (projects.length > 1 && sources.length > 0)
      problems.push('Choose a project first, and then open the other files again.');
    if (problems.length > 0) this.notices.alert(problems.join(' '));
    if (sources.length > 0 && projects.length <= 1) await this.adopt(sources);
  }

  showDrafts(): void {
    showDrafts(this.keeper, ({ state }) => this.open(state));
  }

  saveProject(): void {
    const stem = withoutExtension(this.workspace.main.at(-1)?.name ?? 'main');
    downloadProjects(stem, [{ savedAt: Date.now(), state: this.draft }]);
  }

  /** Opens the link in the address, or else the reader's draft, or else the first example. */
  private async followAddress(): Promise<void> {
    const { keeper } = this;
    if (keeper.standing !== 'unsaved') this.notices.clear();
    const link = await decodeLink(location.hash).catch(
      (problem: unknown) => void this.notices.alert(messageOf(problem)),
    );
    if (link) {
      const language = await this.languageOf(link);
      if (!keeper.letGo()) return this.leaveLink();
      await this.show({ ...link, language }, { isOwn: false });
    } else {
      if (this.isOpen && (location.hash || keeper.standing !== 'unedited')) return;
      const draft = keeper.drafts.restore();
      await this.show(draft ?? oneFile(gallery[0]?.text ?? ''), { isOwn: true });
    }
    if (keeper.standing === 'unedited') this.asFound = JSON.stringify(this.visit);
  }

  private async adopt(sources: SourceFile[]): Promise<void> {
    const { controller, workspace } = this;
    const overwrites = ({ name, text }: SourceFile): boolean =>
      (workspace.named(name)?.text ?? text) !== text;
    const isSpare = ({ text }: SourceFile): boolean =>
      text.trim() === '' || gallery.some((example) => example.text === text);
    const replace =
      !sources.every(isImage) && workspace.files.every((file) => isSpare(file) || isImage(file));
    const losesWork = (replace ? sources.filter(isImage) : sources).some(overwrites);
    if (losesWork && !this.keeper.setAside()) return;
    const start = workspace.main.at(-1);
    workspace.adopt(sources, { replace });
    // A file that joins the same program is an edit, which keeps the view and the REPL's entries.
    await (workspace.main.at(-1) === start
      ? controller.catchUp()
      : controller.open(workspace.project));
  }

  private async languageOf({
    language,
    files,
    run,
    exercise,
  }: SharedState): Promise<string | undefined> {
    if (!language) return undefined;
    const main = files.find(({ name }) => name === run?.at(-1)) ?? files[0];
    // Share always names the language. Where detection agrees, it is left to follow later edits.
    const isFromShare = /^#v\d/.test(location.hash);
    if (isFromShare && !exercise && main && (await this.engine.detectLanguage(main)) === language)
      return undefined;
    const known = await this.engine.languages();
    if (known.includes(language)) return language;
    this.notices.alert(
      `This link asks for a language that Consbox does not have: ${language.slice(0, 40)}. ` +
        `The language was detected instead; the choices are ${known.join(', ')}.`,
    );
    return undefined;
  }

  private async show(program: SharedState, { isOwn }: { isOwn: boolean }): Promise<void> {
    const { view = 'objects', belowTheLine = false, stepsBelowTheLine = false } = program;
    const { representation, recording, step, event } = program;
    const display = { view, belowTheLine, representation };
    const opening = {
      ...settingsIn(program),
      display,
      recording,
      isOwn,
      step,
      event,
      stepsBelowTheLine,
    };
    [this.isOpen, this.asFound] = [false, undefined];
    // The worker gets going first, and runs the program while the editor takes its text.
    const running = this.controller.open(program, opening);
    this.workspace.open(program);
    this.isOpen = true;
    await running;
  }

  /** The program with its view and what was typed at its prompts. Defaults are left out. */
  private get draft(): SharedState {
    const { display, settings, typed, recording } = this.controller.state;
    const { view, belowTheLine, representation } = display;
    return {
      ...this.workspace.project,
      ...settings,
      ...(view !== 'objects' && { view }),
      ...(belowTheLine && { belowTheLine, representation }),
      ...(hasTyped(typed) && { recording: { seed: recording.seed, ...typed } }),
    };
  }

  private get visit(): Visit {
    const { position, typed, recording } = this.controller.state;
    const state = {
      ...this.draft,
      recording: { seed: recording.seed, copiesAsWritten: recording.copiesAsWritten, ...typed },
      // A game starts afresh, so a step within one of its events would be another step.
      ...(position &&
        !position.moment?.event && {
          step: position.step,
          stepsBelowTheLine: position.belowTheLine,
        }),
    };
    const isUnsaved = this.keeper.standing === 'unsaved';
    return { state, shown: this.workspace.shown.name, isUnsaved };
  }

  private leave(): void {
    const { visit } = this;
    leaveVisit(JSON.stringify(visit) === this.asFound ? undefined : visit);
  }

  private takeEdit(): void {
    this.controller.edit(this.workspace.running);
    this.keeper.save();
    // After a crash, an earlier visit would hide this edit.
    leaveVisit(undefined);
    this.leaveLink();
  }

  /** The address no longer describes the page, and a reload should bring back the draft. */
  private leaveLink(): void {
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  }
}
