import { common, ConfigurationConstant } from '@kit.AbilityKit';
import { preferences } from '@kit.ArkData';

const ALWAYS_DARK = 'alwaysDark';

function storeOf(context: common.Context): preferences.Preferences {
  return preferences.getPreferencesSync(context, { name: 'settings' });
}

export function isAlwaysDark(context: common.Context): boolean {
  return storeOf(context).getSync(ALWAYS_DARK, false) as boolean;
}

export function applyColorMode(context: common.Context): void {
  const mode = isAlwaysDark(context) ? ConfigurationConstant.ColorMode.COLOR_MODE_DARK :
    ConfigurationConstant.ColorMode.COLOR_MODE_NOT_SET;
  context.getApplicationContext().setColorMode(mode);
}

export async function setAlwaysDark(context: common.Context, isOn: boolean): Promise<void> {
  storeOf(context).putSync(ALWAYS_DARK, isOn);
  applyColorMode(context);
  await storeOf(context).flush();
}
