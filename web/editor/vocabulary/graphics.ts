// The signatures of the drawing libraries. They are loaded once a program names such a library.
import { each } from './each.ts';

const paint = 'mode color';
const curve = 'x1 y1 angle1 pull1 x2 y2 angle2 pull2';

export const image = `
  (circle radius ${paint}) ${each('ellipse rectangle right-triangle', `width height ${paint}`)}
  (wedge radius angle ${paint}) ${each('square triangle star', `side ${paint}`)}
  ${each('rhombus isosceles-triangle', `side angle ${paint}`)} (polygon vertices ${paint})
  (regular-polygon side count ${paint}) (pulled-regular-polygon side count pull angle ${paint})
  (star-polygon side count step ${paint}) (radial-star count inner-radius outer-radius ${paint})
  (triangle/sss side-a side-b side-c ${paint}) (triangle/ass angle-a side-b side-c ${paint})
  (triangle/sas side-a angle-b side-c ${paint}) (triangle/ssa side-a side-b angle-c ${paint})
  (triangle/aas angle-a angle-b side-c ${paint}) (triangle/asa angle-a side-b angle-c ${paint})
  (triangle/saa side-a angle-b angle-c ${paint}) (line x y color) (text string size color)
  (text/font string size color face family style weight underline?)

  ${each('add-line scene+line', 'image x1 y1 x2 y2 color')}
  ${each('add-curve add-solid-curve scene+curve', `image ${curve} color`)}
  ${each('add-polygon scene+polygon', `image vertices ${paint}`)}
  ${each('overlay underlay overlay/pinhole underlay/pinhole beside above', 'image image image ...')}
  ${each('overlay/align underlay/align', 'x-place y-place image image image ...')}
  (beside/align y-place image image image ...) (above/align x-place image image image ...)
  ${each('overlay/xy overlay/offset', 'front x y back')}
  ${each('underlay/xy underlay/offset', 'back x y front')}
  (overlay/align/offset x-place y-place front x y back)
  (underlay/align/offset x-place y-place back x y front)
  (empty-scene width height [color]) ${each('place-image put-image', 'image x y scene')}
  (place-image/align image x y x-place y-place scene) (place-images images posns scene)
  (place-images/align images posns x-place y-place scene)

  (rotate angle image) (scale factor image) (scale/xy x-factor y-factor image)
  (crop x y width height image) (crop/align x-place y-place width height image)
  (color-frame color image) (put-pinhole x y image)
  ${each(
    `flip-horizontal flip-vertical frame freeze image-width image-height image-baseline
     center-pinhole clear-pinhole pinhole-x pinhole-y`,
    'image',
  )}
  (bitmap "file") (bitmap/file file) (color-list->bitmap colors width height)

  ${each('color make-color', 'red green blue [alpha]')}
  ${each('color-red color-green color-blue color-alpha', 'color')}
  ${each('pen make-pen', 'color width style cap join')}
  ${each('pen-color pen-width pen-style pen-cap pen-join', 'pen')}
  ${each('pulled-point make-pulled-point', 'lpull langle x y rpull rangle')}
  ${each('lpull langle x y rpull rangle'.replace(/\S+/g, 'pulled-point-$&'), 'point')}
  ${each(
    `image? mode? image-color? color? pen? pen-style? pen-cap? pen-join? pulled-point? x-place?
     y-place? angle? side-count? step-count? real-valued-posn?`,
    'value',
  )}`;

export const posn = `
  ${each('posn make-posn', 'x y')} (posn? value) ${each('posn-x posn-y', 'posn')}
  ${each('set-posn-x! set-posn-y!', 'posn value')}`;

export const painters = `
  ${each('vect make-vect', 'x y')} ${each('vect-x vect-y vector-xcor vector-ycor', 'vect')}
  ${each('vector-add vector-sub', 'vect vect')} (vector-scale factor vect)
  ${each('frame make-frame', 'origin edge1 edge2')} (make-relative-frame origin corner1 corner2)
  ${each('frame-origin frame-edge1 frame-edge2 frame-coord-map', 'frame')}
  ${each('segment make-segment', 'start end')} ${each('segment-start segment-end', 'segment')}
  ${each('vect? frame? segment?', 'value')} ${each('vects->segments vects->painter', 'vects')}
  (segments->painter segments) (number->painter gray) (color->painter color)
  (procedure->painter procedure [size]) ${each('bitmap->painter load-painter', 'file')}
  ${each('paint paint-hires paint-hi-res flip-horiz flip-vert rotate90 rotate180 rotate270', 'painter')}
  (transform-painter painter origin corner1 corner2) (superpose painter ...) (beside left right)
  (below bottom top) (beside3 left middle right) (above3 top middle bottom)`;

export const turtle = `
  ${each('forward fd back bk', 'distance')} ${each('left lt right rt setheading seth', 'degrees')}
  (setxy x y) (setx x) (sety y) ${each('setpos towards', 'position')} (arc degrees radius)
  (label words) ${each('setpencolor setpc setbackground setbg', 'color')} (setpensize width)
  ${each(`home pos xcor ycor heading penup pu pendown pd pendown? penerase pe pencolor pc pensize
    background bg clean clearscreen cs showturtle st hideturtle ht shown?`)}`;

// A class is listed with the arguments that `new` most often gives it.
export const draw = `
  (color% red green blue [alpha]) (pen% [color] [width] [style] [cap] [join]) (brush% [color] [style])
  (font% size [face] family [style] [weight]) (bitmap% width height) (bitmap-dc% [bitmap])
  (point% x y) (dc-path%) (region% [dc]) (make-color red green blue [alpha])
  (make-pen [#:color color] [#:width width] [#:style style]) (make-brush [#:color color] [#:style style])
  (make-font [#:size size] [#:family family] [#:style style] [#:weight weight]) (get-face-list)
  ${each('make-bitmap make-monochrome-bitmap make-platform-bitmap', 'width height')} (read-bitmap file [kind])`;

export const gui = `
  ${each('frame% dialog%', 'label [parent] [width] [height]')}
  ${each('panel% vertical-panel% horizontal-panel% pane% vertical-pane% horizontal-pane%', 'parent [border] [spacing] [alignment]')}
  (canvas% parent [style] [paint-callback]) ${each('message% group-box-panel% menu%', 'label parent')}
  ${each('button% check-box%', 'label parent [callback]')} (text-field% label parent [callback] [init-value])
  ${each('choice% combo-field% list-box% radio-box%', 'label choices parent [callback]')}
  (slider% label min-value max-value parent [callback] [init-value]) (gauge% label range parent)
  (tab-panel% choices parent [callback]) ${each('menu-bar% separator-menu-item%', 'parent')}
  ${each('menu-item% checkable-menu-item%', 'label parent callback [shortcut]')} (popup-menu% [title])
  (timer% [notify-callback] [interval] [just-once?]) (key-event% [key-code]) (cursor% name)
  (mouse-event% event-type [x] [y]) (control-event% event-type)
  (message-box title message [parent] [style]) (get-text-from-user title message [parent] [text])
  (message-box/custom title message label1 label2 label3 [parent] [style])
  (get-choices-from-user title message choices [parent]) (queue-callback thunk [high-priority?])
  (sleep/yield seconds) (yield [event]) (make-screen-bitmap width height) (label->plain-label label)
  ${each('get-display-size get-top-level-windows get-panel-background flush-display current-eventspace')}`;

export const universe = `
  (on-tick handler [seconds] [limit]) ${each('on-key on-release on-pad on-mouse', 'handler')}
  ${each('to-draw on-draw', 'render [width] [height]')} (stop-when over? [last-picture])
  (check-with world?) (close-on-stop close?) (stop-with world) (run-movie seconds images)
  ${each('animate run-simulation', 'render')} ${each('key=? mouse=? pad=?', 'event other')}
  ${each('key-event? mouse-event? pad-event?', 'value')}`;
