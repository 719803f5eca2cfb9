import 'safe-containers';
