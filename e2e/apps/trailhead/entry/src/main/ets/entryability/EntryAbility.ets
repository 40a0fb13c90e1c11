import { UIAbility } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';
import { hilog } from '@kit.PerformanceAnalysisKit';
import { applyColorMode } from '../model/Settings';

export default class EntryAbility extends UIAbility {
  onWindowStageCreate(windowStage: window.WindowStage): void {
    windowStage.loadContent('pages/Index', (error) => {
      if (error.code) {
        hilog.error(0x0001, 'trailhead', 'The first page did not load: %{public}s', error.message);
        return;
      }
      applyColorMode(this.context);
    });
  }

  onForeground(): void {
    AppStorage.setOrCreate('visits', (AppStorage.get<number>('visits') ?? 0) + 1);
  }
}
