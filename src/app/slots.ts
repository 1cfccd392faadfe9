import type { ModuleDeclaration } from 'didi';
import type { LucideIcon } from 'lucide-preact';
import type { ComponentType } from 'preact';
import type { Wait } from '../engine/state.ts';
import type { Dialect } from '../model/dialects.ts';
import type { FlowNode } from '../model/graph.ts';
import type { FileKind } from '../model/project-files.ts';
import type { DocumentRecord, ProjectRecord } from '../storage/records.ts';
import type { MenuItem } from './ui/menu.tsx';

/** A place in the page that features add to. Items are kept in ascending `order`. */
export class Slot<Item> {
  readonly entries: { order: number; item: Item }[] = [];

  add(order: number, item: Item): void {
    this.entries.push({ order, item });
    this.entries.sort((left, right) => left.order - right.order);
  }

  get items(): Item[] {
    return this.entries.map(({ item }) => item);
  }
}

export interface Mode {
  id: string;
  label: string;
  icon: LucideIcon;
  /** Lies over the canvas. */
  Stage?: ComponentType;
  /** The stage has a canvas of its own, so the modeler is hidden. */
  coversModeler?: boolean;
  Side: ComponentType;
  Bottom?: ComponentType;
}

export interface Panel {
  id: string;
  label: string;
  /** Shown on the tab when above 0. It may read signals. */
  count?: () => number;
  /** It may read signals. A panel with nothing to do with the project stays out of the way. */
  isShown?: () => boolean;
  Component: ComponentType;
}

export interface DocumentType {
  kind: FileKind;
  icon: LucideIcon;
  /** Fills the whole work area. BPMN has none, since it has modes instead. */
  Editor?: ComponentType<{ document: DocumentRecord }>;
  /** Draws a document of this kind as SVG. */
  svgOf?: (text: string) => Promise<string>;
}

export interface Template {
  label: string;
  icon: LucideIcon;
  fileName: string;
  text: () => string | Promise<string>;
}

export interface IncomingFile {
  name: string;
  data: Uint8Array | string;
}

/** Takes a file that is not simply a document, such as a zip. Gives its warnings, or null if it is not its kind. */
export type Opener = (file: IncomingFile) => Promise<string[] | null>;

export interface CanvasSetup {
  modules?: ModuleDeclaration[];
  moddleExtensions?: Record<string, object>;
  config?: Record<string, unknown>;
}

/** `modeler` edits the document; `run` is the read-only canvas that shows a deployed version. */
export type CanvasExtension = (
  canvas: 'modeler' | 'run',
  dialect: Dialect,
) => CanvasSetup | Promise<CanvasSetup>;

/** Something that can happen next, as a button on its element. */
export interface RunAction {
  label: string;
  /** Shown in place of the label, where that would be too long. */
  text?: string;
  icon: LucideIcon;
  tone?: 'primary' | 'quiet' | 'danger';
  isIconOnly?: boolean;
  /** A countdown to this time follows the text. */
  dueAt?: number;
  run: () => void;
}

export interface Shortcut {
  /** Such as `Ctrl+O` or `Alt+ArrowRight`. Ctrl also stands for Cmd. */
  keys: string;
  description: string;
  /** Without it, the shortcut holds in every mode. */
  mode?: string;
  run: () => void;
}

export class Slots {
  readonly modes = new Slot<Mode>();
  readonly documentTypes = new Slot<DocumentType>();
  readonly templates = new Slot<Template>();
  readonly openers = new Slot<Opener>();
  readonly canvasExtensions = new Slot<CanvasExtension>();
  readonly shortcuts = new Slot<Shortcut>();
  /** Full-width notices under the header. Each renders nothing when it has nothing to say. */
  readonly banners = new Slot<ComponentType>();
  readonly exportMenu = new Slot<() => MenuItem[]>();
  readonly projectMenu = new Slot<(project: ProjectRecord) => MenuItem[]>();
  readonly documentMenu = new Slot<(document: DocumentRecord) => MenuItem[]>();
  readonly examples = new Slot<MenuItem>();
  readonly libraryMenu = new Slot<() => MenuItem[]>();
  /** Tabs that fold out under the modeler. */
  readonly modelDrawer = new Slot<Panel>();
  /** Tabs beside a run, and tabs that fold out under it. */
  readonly runPanels = new Slot<Panel>();
  readonly runDrawer = new Slot<Panel>();
  /** Built in: 10 start, 30 play and step, 40 stop, 50 speed, 60 settings, and in a second row 70 clock. */
  readonly runBar = new Slot<ComponentType>();
  /** Mounted over the run's canvas. */
  readonly runOverlays = new Slot<ComponentType>();
  /** In a corner of the run's canvas: what its marks mean. */
  readonly runLegend = new Slot<ComponentType>();
  /** The first that answers gives the buttons for a wait, or for starting at an element. Else the built-in ones show. */
  readonly waitActions = new Slot<(wait: Wait) => RunAction[] | undefined>();
  readonly startActions = new Slot<(node: FlowNode) => RunAction[] | undefined>();
  /** More ways to mend an incident, in its dialog. */
  readonly incidentRemedies = new Slot<ComponentType<{ wait: Wait; onDone: () => void }>>();
}
