import { abilityDelegatorRegistry, Driver, ON } from '@kit.TestKit';
import { beforeAll, describe, it } from '@ohos/hypium';

export default function counterTest() {
  describe('Counter', () => {
    const driver = Driver.create();

    beforeAll(async () => {
      const bundleName = abilityDelegatorRegistry.getArguments().bundleName;
      await abilityDelegatorRegistry.getAbilityDelegator().startAbility({ bundleName, abilityName: 'EntryAbility' });
    });

    it('createsItsTag', 0, async () => {
      await driver.waitForComponent(ON.text('Tag: created'), 10000);
      await driver.assertComponentExist(ON.id('lifecycle').text('Tag: created'));
    });

    it('countsATapInTheTag', 0, async () => {
      await (await driver.waitForComponent(ON.text('Add'), 10000)).click();
      await driver.assertComponentExist(ON.text('Count: 1'));
    });

    it('isDestroyedWithItsTag', 0, async () => {
      await (await driver.findComponent(ON.text('Remove the tag'))).click();
      await driver.assertComponentExist(ON.id('lifecycle').text('Tag: created destroyed'));
    });
  });
}
