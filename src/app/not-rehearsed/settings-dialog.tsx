import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';

export interface ElementSettings {
  id: string;
  caption: string;
  settings: string[];
}

interface NotRehearsedDialogProps {
  elements: ElementSettings[];
  onClose: () => void;
}

export function NotRehearsedDialog({ elements, onClose }: NotRehearsedDialogProps) {
  return (
    <Dialog
      title="Not rehearsed"
      onClose={onClose}
      onSubmit={onClose}
      footer={<Button label="OK" type="submit" />}
    >
      <p class="rh-callout">A run does not follow these settings, so the server may give another result.</p>
      <dl class="rh-values" tabIndex={0}>
        {elements.map(({ id, caption, settings }) => (
          <div key={id}>
            <dt>{caption}</dt>
            <dd class="rh-code">{settings.join(', ')}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
