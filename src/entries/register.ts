// node --import safe-containers/register app.js
import { install } from '../adapters/install.js';
import { wantsInstrumenting } from '../host/project/settings.js';

if (wantsInstrumenting()) install();
