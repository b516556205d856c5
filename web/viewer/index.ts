// The diagram as a component: the playground and the embed both use it.
//
// The picture follows from a snapshot, the reader's settings and the size of the pane. The settings
// name boxes by their paths, so they hold across edits and steps, and a link can carry them.
import { changesBetween } from '../diagram/changes.ts';
import type { Box } from '../diagram/figure.ts';
import type { Format } from '../diagram/formats.ts';
import { overlap, type Point, type Rect, type Size } from '../diagram/geometry.ts';
import { layOut, type Blank, type Picture, type Theme, type View } from '../diagram/index.ts';
import { Paths } from '../diagram/paths.ts';
import { requestOf, settingsIn, type Request, type Settings } from '../diagram/settings.ts';
import { partsOf, svgOf, type Changes } from '../diagram/svg.ts';
import { palettes } from '../diagram/theme.ts';
import type { Snapshot } from '../engine/snapshot.ts';
import type { Location } from '../engine/types.ts';
import type { Bitmaps } from '../picture/model.ts';
import { Controls } from './controls.ts';
import { create } from './elements.ts';
import { Filler } from './filler.ts';
import { Finder } from './finder.ts';
import { listen } from './input.ts';
import { interestsOf } from './interests.ts';
import { Ring, type Spot } from './ring.ts';
import { Screen } from './screen.ts';
import { search } from './search.ts';
import type { Item } from './stage.ts';
import { LazyThumbnails } from './thumbnails.ts';

export interface ViewerOptions {
  /** It sizes itself to its picture, and leaves the wheel and one-finger drags to the page. */
  embedded?: boolean;
  /** What fills the window on request: the viewer and the host's controls for it. */
  surround?(): HTMLElement;
  /** A remark of the host's, to lie over the picture. */
  note?: HTMLElement;
  /** Gives the address of one of the program's image files. */
  bitmaps?: Bitmaps;
  /** The Classes view is of use only with its methods, so `auto` never drops them. */
  needsMethods?: boolean | undefined;
  onSource?(location: Location): void;
  onStep?(step: number): void;
  /** The reader has clicked a box, or pressed Enter on it. */
  onSelect?(id: string): void;
  /** The reader has changed the settings. */
  onSettings?(settings: Settings): void;
  /** The host takes a new snapshot with these options, and shows it. */
  onRequest?(options: Request): void;
}

interface Showing {
  view: View;
  stale?: boolean;
  isCutShort?: boolean;
  /** The snapshot of the step before, so that a first picture can open on what has changed. */
  prior?: Snapshot | undefined;
}

/** A picture, with what it was laid out for. */
interface Laid {
  picture: Picture;
  size: Size | undefined;
  /** The size of the pane when its boxes were last placed afresh. */
  firstSize: Size | undefined;
}

interface Shown extends Laid {
  snapshot: Snapshot;
  view: View;
  paths: Paths;
  changes?: Changes | undefined;
  /** What the camera takes to have changed. In a first picture, that is not marked. */
  news?: Changes | undefined;
}

const storingSteps = ['mutation', 'assign', 'define'];
const zoomStep = 1.25;
/** Boxes keep their places until the pane has changed by this share of its width or height. */
const slightResize = 0.12;

/** Pictures with the same key follow on from each other. */
const keyOf = (view: View, { language, belowTheLine }: Snapshot): string =>
  [view, language, view === 'objects' && belowTheLine].join();

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const isNear = (a: Size | undefined, b: Size | undefined): boolean =>
  a && b
    ? (['width', 'height'] as const).every((side) => Math.abs(a[side] / b[side] - 1) < slightResize)
    : a === b;

/** Against a picture with nothing in it, everything would be marked as new. */
const isBlank = ({ figure }: Picture): boolean => figure.boxes.every(({ cells }) => !cells[0]);

export class Viewer {
  private readonly root = create('div', 'viewer');
  private readonly screen = new Screen(
    () => this.root.classList.contains('viewer-embedded'),
    () => this.resize(),
  );
  private readonly filler = new Filler(
    () => this.options.surround?.() ?? this.root,
    () => this.onFill(),
  );
  private readonly finder = new Finder({
    search: (query) =>
      this.shown
        ? search(this.shown.picture.figure, query, this.shown.paths.idOf(query.trim()))
        : [],
    visit: ({ rect }) => this.screen.camera.visit(rect),
    enter: ({ index }) => {
      const { stage } = this.screen;
      stage.makeCurrent(stage.items[index] as Item, true);
    },
  });
  private readonly thumbnails = new LazyThumbnails(
    (file) => this.options.bitmaps?.(file),
    () => this.paint(false),
  );
  private readonly controls: Controls;
  private readonly marker = new Ring();

  private theme: Theme = 'light';
  private settings: Settings = {};
  private shown: Shown | undefined;
  /** The latest picture of each kind, so that coming back to it finds it as it was. */
  private readonly pictures = new Map<string, Laid>();
  private selected: string | undefined;
  /** Which member of the selected box the M key showed last. */
  private member = -1;
  /** What the latest click changed, for a double click to put back. */
  private beforeClick: Settings = {};
  /** The next snapshot shows more or less of the same state, so nothing in it has changed. */
  private isAwaiting = false;
  private isCutShort = false;

  constructor(
    container: HTMLElement,
    private readonly options: ViewerOptions = {},
  ) {
    const { root, screen, finder } = this;
    const shared = {
      zoom: (direction: number) => this.zoomBy(zoomStep ** direction),
      fit: () => this.fit(),
      fill: () => this.filler.toggle(),
    };
    const controls = (this.controls = new Controls(
      {
        ...shared,
        change: (settings) => this.change(settings),
        tidy: () => this.redrawAfresh(),
        collapse: () => this.toggle('collapse', this.selectedBox),
        refold: () => this.change({ open: [], unfold: [] }),
      },
      finder,
    ));
    listen(root, screen.stage, screen.camera, {
      ...shared,
      activate: (item, point) => this.activate(item, point),
      deselect: () => this.select(undefined),
      collapse: (box, { undoesClick } = { undoesClick: false }) =>
        box?.collapsible && this.toggle('collapse', box, undoesClick ? this.beforeClick : {}),
      showNextMember: (box) => this.showNextMember(box),
      find: () => finder.open(),
    });
    screen.stage.world.append(finder.marks, this.marker.element);
    if (options.note) screen.element.append(options.note);
    root.append(screen.element, controls.bar, controls.roots.element, controls.textForm.element);
    container.append(root);
    this.setTheme(this.theme);
    this.onFill();
  }

  show(snapshot: Snapshot, { view, stale = false, isCutShort = false, prior }: Showing): void {
    this.isCutShort = isCutShort;
    this.root.classList.toggle('viewer-stale', stale);
    const before = this.shown;
    const earlier = this.pictures.get(keyOf(view, snapshot));
    const follows = before !== undefined && before.picture === earlier?.picture;
    if (follows && before.snapshot === snapshot) return;
    if (!follows) this.screen.camera.forget();
    // The look-up of a new send matters more than that of a class chosen earlier.
    if (!follows || snapshot.trace?.steps !== before.snapshot.trace?.steps)
      this.selected = undefined;

    const previous = isNear(earlier?.firstSize, this.screen.size) ? earlier : undefined;
    const shown = this.layOut(snapshot, view, new Paths(snapshot), previous);
    const { figure, formerIds, level } = shown.picture;
    const isComparable = follows && previous?.picture.level === level && view !== 'messages';
    if (previous && isComparable && !this.isAwaiting && !isBlank(previous.picture)) {
      shown.changes = changesBetween(previous.picture.figure, figure, formerIds);
      shown.changes.delete('lookup');
    }
    shown.news = shown.changes ?? (prior && this.changesSince(prior, shown));
    const staysPut = follows && this.isAwaiting;
    this.isAwaiting = false;
    const [global] = snapshot.nodes;
    this.paint(follows);
    this.controls.roots.offer(global?.kind === 'frame' ? global.bindings.map((it) => it.name) : []);
    const interests = staysPut ? [] : interestsOf(figure, shown.news);
    this.screen.follow(figure, interests, snapshot.trace?.step !== undefined);
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    for (const paint of ['paper', 'muted', 'accent', 'rule'] as const)
      this.root.style.setProperty(`--diagram-${paint}`, palettes[theme][paint]);
    this.paint(false);
  }

  /** Starts on another program: forgets the layout and the selection, and takes these settings. */
  reset(settings: Settings = {}): void {
    this.pictures.clear();
    this.screen.camera.forget();
    this.selected = undefined;
    this.settings = settingsIn(settings);
    this.controls.roots.clear();
    this.updateControls();
  }

  /** Lays the picture out for the room that there is now, if that has changed. */
  resize(): void {
    const { shown, screen } = this;
    const { size } = screen;
    if (!shown || !size || isSame(size, shown.size)) return screen.annotate();
    if (isNear(size, shown.firstSize)) this.redraw(() => this.shown?.picture.figure.focus);
    else this.redrawAfresh({ animates: false });
  }

  /** Draws a ring round a place, in this picture and in later ones, or takes it away. */
  ring(spot: Spot | undefined): void {
    this.marker.spot = spot;
    const rect = this.shown && this.marker.draw(this.shown.picture.figure, this.shown.paths);
    if (rect) this.screen.camera.reveal(rect);
  }

  fit(): void {
    this.screen.camera.fit();
  }

  zoomBy(factor: number): void {
    this.screen.camera.zoomBy(factor);
  }

  /** The picture as it is laid out now, without the marks of what has changed. */
  exportSvg(theme: Theme): string {
    const { shown, thumbnails } = this;
    return shown ? svgOf(shown.picture.figure, theme, thumbnails.of(shown.snapshot)) : '';
  }

  /** The same in any format. A worksheet is laid out afresh, at the level that is shown. */
  async export(
    format: Format,
    theme: Theme,
    blank?: Blank,
  ): Promise<{ text: string; warning?: string | undefined }> {
    if (!this.shown) throw new Error('Nothing has been drawn yet.');
    if (format === 'svg' && !blank) return { text: this.exportSvg(theme) };
    const { snapshot, view, size, picture, paths } = this.shown;
    const options = { view, size, detail: picture.level, ...paths.choicesOf(this.settings) };
    const { figureOf, writers } = await import('../diagram/formats.ts');
    const { figure, warning } = blank
      ? figureOf(snapshot, options, blank)
      : { figure: picture.figure };
    return { text: writers[format](figure, theme, this.thumbnails.of(snapshot)), warning };
  }

  dispose(): void {
    this.filler.leave();
    this.screen.dispose();
    this.root.remove();
  }

  private layOut(snapshot: Snapshot, view: View, paths: Paths, earlier?: Laid): Shown {
    const { size } = this.screen;
    const { detail = 'auto' } = this.settings;
    const options = { view, detail, size, isCutShort: this.isCutShort, previous: earlier?.picture };
    const choices = { ...options, ...paths.choicesOf(this.settings) };
    let picture = layOut(snapshot, { ...choices, selected: this.selected });
    const lacksMethods = view === 'classes' && detail === 'auto' && picture.level === 'map';
    if (lacksMethods && this.options.needsMethods) {
      choices.detail = 'compact';
      picture = layOut(snapshot, { ...choices, selected: this.selected });
    }
    // After an edit of the program, the selection must follow its box to a new id.
    const [renamed] = [...picture.formerIds].find(([, former]) => former === this.selected) ?? [];
    if (renamed !== undefined && renamed !== this.selected)
      picture = layOut(snapshot, { ...choices, selected: (this.selected = renamed) });
    const laid = { picture, size, firstSize: earlier ? earlier.firstSize : size };
    this.pictures.set(keyOf(view, snapshot), laid);
    return (this.shown = { ...laid, snapshot, view, paths });
  }

  /** What a step has stored. Other kinds of step have a focus of their own. */
  private changesSince(prior: Snapshot, { snapshot, view, picture }: Shown): Changes | undefined {
    if (!storingSteps.includes(snapshot.trace?.step?.kind ?? '')) return undefined;
    const choices = new Paths(prior).choicesOf(this.settings);
    const { size } = this.screen;
    const { figure } = layOut(prior, { view, detail: picture.level ?? 'full', size, ...choices });
    // A box has the same id at every step.
    return changesBetween(figure, picture.figure, new Map(figure.boxes.map(({ id }) => [id, id])));
  }

  /** `interest` is asked once the new picture is laid out. */
  private redraw(interest?: () => Rect | undefined): void {
    const before = this.shown;
    if (!before) return;
    const shown = this.layOut(before.snapshot, before.view, before.paths, before);
    [shown.changes, shown.news] = [before.changes, before.news];
    this.paint(true);
    const rect = interest?.();
    this.screen.follow(shown.picture.figure, rect ? [rect] : []);
  }

  private redrawAfresh({ animates } = { animates: true }): void {
    const before = this.shown;
    if (!before) return;
    const shown = this.layOut(before.snapshot, before.view, before.paths);
    const { figure } = shown.picture;
    [shown.changes, shown.news] = [before.changes, before.news];
    shown.picture.formerIds = new Map(figure.boxes.map(({ id }) => [id, id]));
    this.paint(animates);
    this.screen.camera.forget();
    this.screen.follow(figure, interestsOf(figure, shown.news));
  }

  private paint(animates: boolean): void {
    this.updateControls();
    if (!this.shown) return;
    const { picture, changes, paths, snapshot } = this.shown;
    const { figure, formerIds } = picture;
    const marks = { selected: this.selected, opened: paths.choicesOf(this.settings).opened };
    const parts = partsOf(figure, this.theme, changes, this.thumbnails.of(snapshot));
    this.screen.stage.show(parts, figure, marks, animates ? formerIds : undefined);
    this.screen.annotate();
    this.controls.textForm.show(figure.text);
    this.finder.refresh();
    this.marker.draw(figure, paths);
  }

  private boxWith(id: string | undefined): Box | undefined {
    return this.shown?.picture.figure.boxes.find((box) => box.id === id);
  }

  private get selectedBox(): Box | undefined {
    return this.boxWith(this.selected);
  }

  private updateControls(): void {
    const { shown, settings, selectedBox: box } = this;
    this.controls.show({
      settings,
      view: shown?.view,
      level: shown?.picture.level,
      canRequest: this.options.onRequest !== undefined,
      isStepping: shown?.snapshot.trace !== undefined,
      isFilling: this.filler.isOn,
      isCollapsed: box?.collapsible ? this.pathsTo('collapse', box).length > 0 : undefined,
    });
  }

  private onFill(): void {
    this.root.classList.toggle('viewer-embedded', !!this.options.embedded && !this.filler.isOn);
    this.screen.stage.svg.style.height = '';
    this.updateControls();
    if (this.shown) this.redrawAfresh({ animates: false });
  }

  /** `box` is the one that the change is to, which stays in view. */
  private change(change: Settings, box?: Box): void {
    const before = this.settings;
    const settings = (this.settings = settingsIn({ ...before, ...change }));
    const isAnother = (name: keyof Settings): boolean => !isSame(before[name], settings[name]);
    this.options.onSettings?.(settings);
    const needsSnapshot = !isSame(requestOf(before), requestOf(settings));
    if (isAnother('detail')) {
      this.pictures.clear();
      this.redrawAfresh();
    } else if (isAnother('variables')) this.updateControls();
    else this.redraw(() => this.boxWith(box?.id));
    if (!needsSnapshot) return;
    // What comes is another picture, which should owe nothing to this one.
    if (isAnother('detail') || isAnother('variables')) this.pictures.clear();
    this.isAwaiting = true;
    this.options.onRequest?.(requestOf(settings));
  }

  /** The items of a setting that lead to a box; a teacher may have written any of its paths. */
  private pathsTo(setting: 'open' | 'collapse', { id }: Box): string[] {
    return (this.settings[setting] ?? []).filter((path) => this.shown?.paths.idOf(path) === id);
  }

  /** Adds a box to a setting, or takes it out. `also` is a further change to make. */
  private toggle(setting: 'open' | 'collapse', box: Box | undefined, also: Settings = {}): void {
    const path = box && this.shown?.paths.pathOf(box.id);
    if (!box || path === undefined) return;
    const [all = [], own] = [this.settings[setting], this.pathsTo(setting, box)];
    const paths = own.length > 0 ? all.filter((other) => !own.includes(other)) : [...all, path];
    this.change({ ...also, [setting]: paths }, box);
  }

  /** False if that changes nothing. */
  private select(id: string | undefined): boolean {
    if (id === this.selected) return false;
    this.selected = id;
    this.member = -1;
    this.redraw(() =>
      this.shown?.view === 'classes' ? this.shown.picture.figure.focus : undefined,
    );
    return true;
  }

  private activate({ box, arrow }: Item, point?: Point): void {
    const { open, unfold = [] } = this.settings;
    this.beforeClick = { open };
    if (arrow?.event) return this.options.onStep?.(arrow.event.step);
    if (!box) return;
    if (box.opener) {
      const path = this.shown?.paths.pathOf(box.id);
      return path === undefined ? undefined : this.change({ unfold: [...unfold, path] });
    }
    const spot = point && { x: point.x - box.x, y: point.y - box.y, width: 1, height: 1 };
    const member = box.cells.find((cell) => spot && overlap(cell, spot))?.source;
    if (box.kind !== 'lookup') this.select(box.id);
    this.options.onSelect?.(box.id);
    const isOpen = this.pathsTo('open', box).length > 0;
    // A click on a member of an open box is for its source, and leaves the box open.
    if (box.openable && !(isOpen && member)) this.toggle('open', box);
    const source = member ?? box.source;
    if (source) this.options.onSource?.(source);
  }

  private showNextMember(box: Box | undefined): void {
    const sources = box?.cells.flatMap(({ source }) => source ?? []) ?? [];
    const source = sources[++this.member % sources.length];
    if (source) this.options.onSource?.(source);
  }
}
