// What HTML itself defines.
const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

export const voidTags = setOf(
  'area base basefont br col embed frame hr image img input keygen link meta param source track wbr',
);

export const tagsWithOptionalEnd = setOf(
  'body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr',
);

/** Each of these ends an open paragraph. */
export const blockTags = setOf(`address article aside blockquote dd details dialog div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p
  pre search section table ul`);

export const htmlTags: ReadonlySet<string> = new Set([
  ...voidTags,
  ...tagsWithOptionalEnd,
  ...blockTags,
  ...setOf(`a abbr acronym applet audio b bdi bdo big blink button canvas center cite code content
  data datalist del dfn dir em font frameset i iframe ins kbd label legend map mark marquee
  math menuitem meter nobr noembed noframes noscript object output picture portal progress q rb rtc
  ruby s samp script select selectedcontent shadow slot small span strike strong style sub summary
  sup svg template textarea time title tt u var video webview xml xmp`),
]);

/** The attributes and properties that every element has, as they are written in a view. */
export const globalAttributes = setOf(`accesskey anchor autocapitalize autocorrect autofocus class
  class-name classname contenteditable css dir draggable enterkeyhint exportparts hidden id inert
  inner-html inner-text innerhtml innertext inputmode is itemid itemprop itemref itemscope itemtype
  lang nonce part popover role scroll-left scroll-top scrollleft scrolltop slot spellcheck style
  tab-index tabindex text-content textcontent title translate`);

/** Those of particular elements. */
export const elementAttributes = setOf(`abbr accept accept-charset action align allow alt async
  autocomplete autoplay background bgcolor border capture cellpadding cellspacing charset checked
  cite clear color cols colspan command commandfor content controls coords crossorigin data datetime
  decoding default defer dirname disabled download enctype face files for form formaction frame
  headers height high href hreflang indeterminate integrity kind label list loading loop low matcher
  max maxlength media method min minlength model multiple muted name novalidate open optimum pattern
  ping placeholder playsinline poster preload readonly rel required rev reversed rows rowspan rules
  sandbox scope selected shape size sizes span src srcdoc srclang srcset start step summary target
  text type usemap valign value version volume width wrap`);
