import { CircleArrowRight, CirclePlus, CircleX, type LucideIcon } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { Command } from '../../engine/commands/command.ts';
import { activeInstances } from '../../engine/queries.ts';
import type { Instance, Token } from '../../engine/state.ts';
import { treeOf } from '../../engine/tokens.ts';
import type { FlowNode } from '../../model/graph.ts';
import { captionOf, processOf } from '../../model/navigate.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Select } from '../ui/select.tsx';
import type { Workbench } from '../workbench.ts';

export interface TokenAction {
  id: string;
  label: string;
  icon: LucideIcon;
  run: () => void;
}

type Option = [label: string, command: Command];

/** More than this cannot be told apart in a list; the tree of scopes has them all. */
const MAX_OPTIONS = 200;

export function describeToken({ node, role, notes, parent, instance }: Token): string {
  if (!parent) return `${captionOf(node)} #${instance.id}`;
  if (role === 'path') return `${captionOf(node)}, chosen activity`;
  return role === 'iteration' ? `${captionOf(node)}, round ${(notes?.iteration ?? 0) + 1}` : captionOf(node);
}

interface WhichProps {
  title: string;
  options: Option[];
  onChoose: (command: Command) => void;
  onClose: () => void;
}

function WhichDialog({ title, options, onChoose, onClose }: WhichProps) {
  const [index, setIndex] = useState(0);
  const submit = (): void => {
    onClose();
    if (options[index]) onChoose(options[index][1]);
  };
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={submit}
      footer={<Button label="Apply" tone="primary" type="submit" />}
    >
      <Select<number>
        label="Which one?"
        value={index}
        choices={options.slice(0, MAX_OPTIONS).map(([label], place) => [place, label])}
        onChoose={setIndex}
      />
    </Dialog>
  );
}

function chooseAmong(workbench: Workbench, title: string, options: Option[]): void {
  const give = (command: Command): void => void workbench.runner.dispatch(command);
  const [first] = options;
  if (first && options.length === 1) return give(first[1]);
  workbench.showDialog((close) => (
    <WhichDialog title={title} options={options} onChoose={give} onClose={close} />
  ));
}

/** The live instances of an element's process: only the chosen one, if that is among them. */
function instancesAt({ runner }: Workbench, node: FlowNode): Instance[] {
  const { state } = runner;
  const all = (state ? activeInstances(state) : []).filter(({ process }) => process === processOf(node));
  const chosen = all.filter(({ id }) => id === runner.chosenInstanceId.value);
  return chosen.length > 0 ? chosen : all;
}

/** What can be done to tokens at an element. Each action looks at the run again when it is taken. */
export function tokenActionsAt(workbench: Workbench, node: FlowNode): TokenAction[] {
  const tokens = (): Token[] => instancesAt(workbench, node).flatMap(({ root }) => treeOf(root).slice(1));
  const nameOf = (token: Token): string => `${describeToken(token)} in instance #${token.instance.id}`;
  const kinds: [id: string, label: string, icon: LucideIcon, options: () => Option[]][] = [
    [
      'add-token',
      'Add a token here',
      CirclePlus,
      () =>
        instancesAt(workbench, node).map(({ id, root }) => [
          describeToken(root),
          { type: 'addToken', instance: id, node: node.key },
        ]),
    ],
    [
      'move-token',
      'Move a token here',
      CircleArrowRight,
      () =>
        tokens()
          .filter((token) => token.node !== node && !token.children?.size)
          .map((token) => [nameOf(token), { type: 'moveToken', token: token.id, node: node.key }]),
    ],
    [
      'cancel-token',
      'Cancel the token here',
      CircleX,
      () =>
        tokens()
          .filter((token) => token.node === node)
          .map((token) => [nameOf(token), { type: 'cancelToken', token: token.id }]),
    ],
  ];
  return kinds
    .filter(([, , , options]) => options().length > 0)
    .map(([id, label, icon, options]) => ({
      id,
      label,
      icon,
      run: () => chooseAmong(workbench, label, options()),
    }));
}
