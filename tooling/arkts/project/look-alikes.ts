// Which of Lucide's icons stands in for which of the system's, whose own art is not ours to ship.
// Each entry is `system_name:lucide-name`, or one word where the two are the same but for the dashes.

/** `sys.symbol.…`, without `ohos_` and without `_fill`. */
export const SYMBOLS = `
airplane:plane alarm:alarm-clock arrow_clockwise:rotate-cw arrow_counterclockwise:rotate-ccw
arrow_counterclockwise_clock:history arrow_down arrow_left arrow_right arrow_up arrow_up_left arrow_up_to_line
arrow_down_to_line arrow_down_circle:circle-arrow-down arrow_left_circle:circle-arrow-left
arrow_right_circle:circle-arrow-right arrow_up_circle:circle-arrow-up arrow_2_circlepath:refresh-cw
arrow_down_right_and_arrow_up_left:minimize-2 arrow_up_left_and_arrow_down_right:maximize-2
arrow_right_up_and_square:external-link arrow_right_folder:folder-input arrowshape_up:arrow-big-up
arrowshape_turn_up_right:forward arrowshape_down_to_line:arrow-big-down-dash arrowtriangle_down:chevron-down
arrowtriangle_up:chevron-up backward_end:skip-back bag:shopping-bag battery bell bell_slash:bell-off bluetooth
bluetooth_slash:bluetooth-off bolt:zap book book_open book_pages:book-open-text bookmark briefcase brush calculator
calendar calendar_badge_clock:calendar-clock camera car cart:shopping-cart character_viewfinder:scan-text
checkmark:check checkmark_circle:circle-check checkmark_clipboard:clipboard-check checkmark_shield:shield-check
checkmark_square:square-check checkmark_square_on_square:copy-check chevron_backward:chevron-left chevron_down
chevron_forward:chevron-right chevron_left chevron_right chevron_up chevron_left_2:chevrons-left
chevron_right_2:chevrons-right chevron_up_2:chevrons-up chevron_down_circle:circle-chevron-down
chevron_left_circle:circle-chevron-left chevron_right_circle:circle-chevron-right chevron_up_circle:circle-chevron-up
circle circle_dashed clean:brush-cleaning clock close_sidebar:panel-left-close cloud code creditcard:credit-card
crop_rotate:crop cut:scissors delete_left:delete dial:grip discover:compass doc:file doc_plaintext:file-text
doc_plaintext_and_pencil:file-pen doc_text:file-text doc_text_badge_arrow_up:file-up
doc_text_badge_checkmark:file-check doc_text_badge_magnifyingglass:file-search dot_grid_1x2:ellipsis-vertical
dot_grid_2x2:grip dot_radiowaves_left_and_right:radio download drop:droplet ear ellipsis
ellipsis_bubble:message-square-more ellipsis_circle:circle-ellipsis ellipsis_message:message-circle-more
envelope:mail envelope_open:mail-open eraser_line:eraser exclamationmark_circle:circle-alert
exclamationmark_shield:shield-alert exclamationmark_triangle:triangle-alert externaldrive:hard-drive eye
eye_slash:eye-off face:scan-face face_smiling:smile fast_forward figure_arms_open:person-standing flag flame
flashlight_off flashlight_on:flashlight flower folder folder_badge_plus:folder-plus forward_end:skip-forward
full_screen:fullscreen gearshape:settings gift globe grid:grid-3x3 hand_raised:hand hand_tap:pointer
hand_thumbsdown:thumbs-down hand_thumbsup:thumbs-up headphones heart heart_slash:heart-off hotspot:radio-tower house
icloud:cloud icloud_slash:cloud-off info_circle:info key key_horizontal:key-round keyboard label:tag lightbulb
line_3_horizontal:menu line_viewfinder:scan-line link link_slash:link-2-off list_bullet:list
list_checkmask:list-checks list_number:list-ordered local:map-pin lock lock_open lungs:activity magnifyingglass:search
map message:message-circle message_on_message:messages-square mic mic_slash:mic-off minus minus_circle:circle-minus
minus_magnifyingglass:zoom-out moon more:circle-ellipsis movie:film music music_note_list:list-music navigation nfc
nosign:ban open_sidebar:panel-left-open paintbrush paintpalette:palette paperclip paperplane:send
paperplane_right:send-horizontal pause pause_circle:circle-pause pencil pencil_line person:user person_2:users
person_badge_plus:user-plus person_crop_circle:circle-user person_shield:shield-user person_square:square-user phone
phone_down:phone-off photo:image picture:image picture_2:images picture_damage:image-off pin play
play_circle:circle-play play_video:square-play plus plus_circle:circle-plus plus_magnifyingglass:zoom-in
plus_square:square-plus plus_square_on_square:copy-plus position:locate-fixed power printer puzzle qrcode:qr-code
questionmark_circle:circle-question-mark record_circle:circle-dot rectangle:rectangle-horizontal
rectangle_on_rectangle:copy redo:redo-2 rename:pencil-line repeat repeat_1 rotate_left:rotate-ccw-square
route_plan:route satellite save scope:crosshair share:share-2 shield shuffle slider_horizontal_2:settings-2
slider_vertical_3:sliders-vertical sort:arrow-up-down speaker:volume speaker_slash:volume-off speaker_wave_1:volume-1
speaker_wave_2:volume-2 speaker_wave_3:volume-2 square square_and_pencil:square-pen square_grid_2x2:layout-grid star
stopwatch:timer sun_max:sun sun_min:sun-dim swap:arrow-left-right template:layout-template
text_aligncenter:text-align-center text_alignleft:text-align-start text_alignright:text-align-end
text_clipboard:clipboard-list timer touchid:fingerprint-pattern translate:languages trash:trash-2 trash_circle:trash-2
triangleshape:triangle trophy undo:undo-2 upload video vpn_key:key-round wifi wifi_slash:wifi-off worldclock:globe
xmark:x xmark_circle:circle-x xmark_picture:image-off`;

/** `sys.media.ohos_ic_…`, without `public_` and without `_filled`. */
export const MEDIA = `
add:plus add_norm:circle-plus albums:images app:layout-grid arrow_down:chevron-down arrow_left:chevron-left
arrow_right:chevron-right arrow_up:chevron-up back:arrow-left camera cancel:x clock close:x
compnent_titlebar_back:chevron-left copy cut:scissors delete:trash-2 device_pad:tablet device_pc:laptop
device_phone:smartphone device_smartscreen:tv device_watch:watch download drawer:menu edit:pencil email:mail
fail:circle-alert favor:heart file folder home:house import:download list more:ellipsis ok:check paste:clipboard-paste
pause phone play play_last:skip-back play_next:skip-forward refresh:rotate-cw remove:minus save scan:scan-line search
select_all:copy-check settings share:share-2 sound:volume-2 text:type upload video voice:mic web:globe`;

/** Other `sys.media` names, in full. */
export const OTHER_MEDIA = `ohos_app_icon:app-window ohos_user_auth_icon_face:scan-face
ohos_user_auth_icon_fingerprint:fingerprint-pattern`;
