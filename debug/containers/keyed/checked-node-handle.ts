import { NodeHandle } from '../../../containers/keyed/node-handle.js';
import { callTo } from '../../reports/call.js';
import { report } from '../../reports/report.js';
import { emptyHandle } from '../wording/key-problems.js';

export class CheckedNodeHandle extends NodeHandle {
  override get key(): unknown {
    requireFilled(this, 'key');
    return super.key;
  }

  override set key(key: unknown) {
    requireFilled(this, 'key =');
    super.key = key;
  }

  override get value(): unknown {
    requireFilled(this, 'value');
    return super.value;
  }

  override set value(value: unknown) {
    requireFilled(this, 'value =');
    super.value = value;
  }
}

function requireFilled(handle: NodeHandle, operation: string): void {
  if (!handle.isEmpty) return;
  report(emptyHandle(operation), callTo(CheckedNodeHandle.prototype, operation).entry);
}
