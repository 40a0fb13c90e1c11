import { Configuration, ConfigurationConstant, UIAbility } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';
import { hilog } from '@kit.PerformanceAnalysisKit';

function publishColorMode(configuration: Configuration): void {
  AppStorage.setOrCreate('isDark', configuration.colorMode === ConfigurationConstant.ColorMode.COLOR_MODE_DARK);
}

export default class EntryAbility extends UIAbility {
  onCreate(): void {
    publishColorMode(this.context.config);
  }

  onWindowStageCreate(windowStage: window.WindowStage): void {
    windowStage.loadContent('pages/Index', (error) => {
      if (error.code) {
        hilog.error(0x0001, 'trailhead', 'The first page did not load: %{public}s', error.message);
      }
    });
  }

  onForeground(): void {
    AppStorage.setOrCreate('visits', (AppStorage.get<number>('visits') ?? 0) + 1);
  }

  onConfigurationUpdate(configuration: Configuration): void {
    publishColorMode(configuration);
  }
}
