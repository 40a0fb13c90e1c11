// What @ohos.file.photoAccessHelper holds here. @ohos.file.picker has the older form of the same picker.
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { asyncForm } from '../support/async-form.js';
import { chooseFiles } from './choose-files.js';

export enum PhotoViewMIMETypes {
  IMAGE_TYPE = 'image/*',
  VIDEO_TYPE = 'video/*',
  IMAGE_VIDEO_TYPE = '*/*',
  MOVING_PHOTO_IMAGE_TYPE = 'image/movingPhoto',
}

export class PhotoSelectOptions {
  MIMEType: PhotoViewMIMETypes = PhotoViewMIMETypes.IMAGE_VIDEO_TYPE;
  maxSelectNumber = 50;
}

export class PhotoSelectResult {
  photoUris: string[] = [];
  isOriginalPhoto = true;
}

export class PhotoViewPicker {
  static {
    nameMissingMethods(this, 'PhotoViewPicker');
  }

  readonly select = asyncForm(async (given?: Partial<PhotoSelectOptions>) => {
    const { MIMEType, maxSelectNumber: most } = new PhotoSelectOptions();
    const type: string = given?.MIMEType ?? MIMEType;
    const accept = type === '*/*' ? 'image/*,video/*' : type.replace(/\/.*/, '/*');
    const photoUris = await chooseFiles({ kind: 'photo', accept, most: given?.maxSelectNumber || most });
    return Object.assign(new PhotoSelectResult(), { photoUris });
  });
}
