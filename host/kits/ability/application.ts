import { runningApp } from '../../app/application.js';
import { createModuleContext as contextOfModule } from '../../app/contexts/context.js';

export const getApplicationContext = (): object => runningApp('application.getApplicationContext').context;

export async function createModuleContext(_context: object, moduleName: string): Promise<object> {
  const app = runningApp('application.createModuleContext');
  return contextOfModule(() => app, moduleName);
}
