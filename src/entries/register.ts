// node --import safe-containers/register app.js
import { install } from '../adapters/install.js';
import { readEnvironment } from '../host/environment/read-environment.js';

if (readEnvironment().mode !== 'release') install();
