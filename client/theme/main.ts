import { addCopyButtons } from './copy.js';
import { keepFoldsOpen } from './folds.js';
import { followFragments } from './fragments.js';
import { notFoundTranslation, showInstead } from './not-found.js';
import { followOutline } from './outline.js';
import { managePanels } from './panels.js';
import { followSchemeInPictures } from './pictures.js';
import { enableSchemeSwitch } from './scheme.js';
import { watchScrollers } from './scrollers.js';
import { enableSearch } from './search/triggers.js';
import { placeSidebar } from './sidebar.js';
import { keepSectionInSwitchers } from './switchers.js';
import { keepTableHeadersInView } from './table-headers.js';
import { upgradeTabs } from './tabs.js';
import { enableZoom } from './zoom.js';

// First, since it replaces the page that all the rest works on.
const translation = notFoundTranslation();
if (translation) await showInstead(translation);

enableSchemeSwitch();
followSchemeInPictures();
placeSidebar();
managePanels();
upgradeTabs();
keepFoldsOpen();
addCopyButtons();
watchScrollers();
keepTableHeadersInView();
enableZoom();
enableSearch();
keepSectionInSwitchers();
followFragments();
followOutline();
