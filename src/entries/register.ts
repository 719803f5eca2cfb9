// node --import safe-containers/register app.js
import { install } from '../adapters/install.js';
import { readSettings } from '../host/project/settings.js';

if (readSettings().mode !== 'release') install();
