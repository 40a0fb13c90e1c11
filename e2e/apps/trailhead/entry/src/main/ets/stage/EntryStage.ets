import { AbilityStage } from '@kit.AbilityKit';

export default class EntryStage extends AbilityStage {
  onCreate(): void {
    AppStorage.setOrCreate<number>('visits', 0);
    AppStorage.setOrCreate<string[]>('savedTrails', []);
  }
}
