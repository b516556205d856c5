import { attempt } from '../engine/failures.ts';
import { isImage } from '../engine/image-files.ts';
import { openDrafts } from '../share/drafts.ts';
import { recall, remember } from '../share/preferences.ts';
import type { SavedProject } from '../share/project-file.ts';
import type { SharedState } from '../share/state.ts';
import type { Notices } from './notices.ts';

export interface KeeperActions {
  /** The program on screen, as a draft holds it. */
  current(): SharedState;
  saveProject(): void;
  showDrafts(): void;
}

/** Whether the browser has promised not to erase the site's storage by itself. */
export const isStoragePersistent = async (): Promise<boolean> =>
  (await attempt(() => navigator.storage.persisted().catch(() => false))) ?? false;

/** Keeps the program on screen in a draft, and tells the reader whenever it cannot. */
export class Keeper {
  readonly drafts = openDrafts();
  /** Of the program on screen, since it was opened. */
  standing: 'unedited' | 'saved' | 'unsaved' = 'unedited';
  private hasAskedToPersist = false;
  private dismissAlert: (() => void) | undefined;

  constructor(
    private readonly notices: Notices,
    private readonly actions: KeeperActions,
  ) {
    addEventListener('beforeunload', (event) => {
      if (this.standing === 'unsaved') event.preventDefault();
    });
    // Drafts may be deleted in another tab to make room.
    addEventListener('storage', ({ newValue }) => newValue === null && this.retry());
  }

  save(): void {
    const before = this.standing;
    this.standing = this.drafts.save(this.actions.current()) ? 'saved' : 'unsaved';
    if (this.standing === 'saved') void this.askToPersist();
    if (this.standing === before) return;
    if (this.standing === 'unsaved') return this.warn();
    this.dismissAlert?.();
    if (before === 'unsaved') this.notices.tip('There is room again, and your work is saved.');
  }

  /** The drafts, after the program on screen if none of them could take it. */
  allWork(): SavedProject[] {
    const onScreen = { savedAt: Date.now(), state: this.actions.current() };
    return [...(this.standing === 'unsaved' ? [onScreen] : []), ...this.drafts.list()];
  }

  /** Deletes drafts, which may make room for the work on screen, or be its own draft. */
  remove(ids: string[]): void {
    for (const id of ids) this.drafts.remove(id);
    if (this.standing === 'saved' && !this.drafts.hasOwn) this.standing = 'unedited';
    this.retry();
  }

  /** A change of view, or a REPL entry, goes into this page's draft but does not start one. */
  update(): void {
    if (this.drafts.hasOwn) this.save();
  }

  /**
   * Keeps the program as it is now in a draft of its own, before something is taken from it.
   * False if that fails and the reader would rather not go on.
   */
  setAside(): boolean {
    if (!this.drafts.save(this.actions.current()))
      return confirm('The present version cannot be kept as a draft, and would be lost. Go on?');
    this.notices.tip('The earlier version is kept under File, in Drafts.');
    this.drafts.startNew();
    return true;
  }

  /** Before another program is opened. False if the reader would rather keep unsaved edits. */
  letGo(): boolean {
    // A draft that another tab has deleted is written again.
    if (this.standing !== 'unedited') this.save();
    if (this.standing === 'unsaved' && !confirm('Your edits could not be saved. Discard them?'))
      return false;
    if (this.standing === 'saved') this.notices.tip('Your work is kept under File, in Drafts.');
    this.standing = 'unedited';
    this.dismissAlert?.();
    this.drafts.startNew();
    return true;
  }

  private retry(): void {
    if (this.standing === 'unsaved') this.save();
  }

  private warn(): void {
    const { saveProject, showDrafts } = this.actions;
    const refusal = 'This browser will not keep a draft of your latest changes';
    const ofImages = this.actions.current().files.some(isImage)
      ? 'It has room for about 3 MB of images in all, and these would be lost at a reload. '
      : '';
    this.dismissAlert = this.drafts.isAllowed
      ? this.notices.alert(
          `${refusal}: its storage is full. ${ofImages}Delete some drafts to make room, or save the project as a file.`,
          { 'Manage drafts': showDrafts, 'Save project': saveProject },
        )
      : this.notices.alert(
          `${refusal}: its storage is turned off. To keep your work, save the project as a file.`,
          { 'Save project': saveProject },
        );
  }

  /** Only once there is work to keep, since Firefox puts the question to the reader. */
  private async askToPersist(): Promise<void> {
    if (this.hasAskedToPersist) return;
    this.hasAskedToPersist = true;
    const isPromised = await attempt(() => navigator.storage.persist().catch(() => false));
    if (isPromised || recall('told-of-storage')) return;
    remember('told-of-storage', 'yes');
    this.notices.tip(
      'Your work is kept in this browser, which may erase it: Safari does after seven days ' +
        'without a visit. File, Save project makes a copy that lasts.',
    );
  }
}
