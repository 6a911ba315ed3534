const US_ZONES =
  /^US|Honolulu|^America\/(New_Y|Chic|Denv|Los_A|Phoe|Anch|Detr|Boise|Indi|Kent|Louis|North_D|Juneau|Sitka|Nome|Adak|Yaku|Me[tn][lo])/;

/** Browsers in many countries speak American English, so the language counts only where the clock names no place. */
export const isInUnitedStates = (
  zone = Intl.DateTimeFormat().resolvedOptions().timeZone,
  language = navigator.language,
) => (/^(?!Etc).*\//.test(zone) ? US_ZONES.test(zone) : /-US\b/.test(language));
