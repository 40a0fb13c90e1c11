import type { ResourceColor } from '../../../base/color.js';
import type { ResourceStr } from '../../../base/resource.js';
import type { Runtime } from '../../../tree/runtime.js';
import { DialogAlignment, DialogButtonDirection } from '../options.js';
import { buildMessage } from './alerts.js';
import type { DialogOptions } from './dialog.js';
import { type Card, openCard, wordsOf } from './parts.js';

export interface ActionMenuOptions extends DialogOptions {
  title?: ResourceStr;
  buttons?: readonly ({ text: ResourceStr; color?: ResourceColor; primary?: boolean } | undefined)[];
}

export interface ShowDialogOptions extends ActionMenuOptions {
  message?: ResourceStr;
}

export interface Chosen {
  index: number;
}

const MOST_ACTIONS = 6;

/** The dialogs of `promptAction` that answer with the index of a button. */
export class Prompts {
  constructor(private readonly runtime: Runtime) {}

  ask(options: ShowDialogOptions): Promise<Chosen> {
    return this.open(options, (card) => ({
      ...card,
      api: 'showDialog',
      ownOptions: ['title message buttons'],
      body: () => buildMessage(options.message),
    }));
  }

  offer(options: ActionMenuOptions): Promise<Chosen> {
    return this.open({ alignment: DialogAlignment.Bottom, ...options }, (card) => ({
      ...card,
      api: 'showActionMenu',
      ownOptions: ['title buttons'],
      body: () => {},
      buttons: [...card.buttons.slice(0, MOST_ACTIONS), { value: wordsOf(this.runtime).cancel }],
      direction: DialogButtonDirection.VERTICAL,
    }));
  }

  private open(
    options: ActionMenuOptions,
    complete: (card: Pick<Card, 'options' | 'title' | 'buttons'>) => Card,
  ): Promise<Chosen> {
    return new Promise((resolve, reject) => {
      const buttons = (options.buttons ?? []).flatMap((button, index) =>
        button
          ? [
              {
                value: button.text,
                fontColor: button.color,
                primary: button.primary,
                action: () => resolve({ index }),
              },
            ]
          : [],
      );
      const popup = openCard(this.runtime, complete({ options, title: () => options.title, buttons }));
      popup.whileOpen(() => reject(new Error('cancel')));
    });
  }
}
