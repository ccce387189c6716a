import type { Component } from '../components/component.js';
import { takeLastSteps } from '../components/last-steps.js';
import { closeComponent, openComponent } from '../components/open-component.js';
import { endUnclosedContainers } from '../components/open-containers.js';
import { endUnclosedTags } from '../components/open-tags.js';
import type { Plugin, TokenHandler } from '../plugin.js';

const open: TokenHandler = ({ meta, place }, page) => openComponent(meta?.component as Component, place, page);

/** The markup of callouts, folds, tabs and cards. Each spelling of them is a plugin of its own. */
export const components: Plugin = {
  syntax(md) {
    md.block.parse = (source, parser, env, tokens) => {
      const state = new md.block.State(source, parser, env, tokens);
      md.block.tokenize(state, 0, state.lineMax);
      endUnclosedContainers(state);
    };
  },

  tokens: {
    component_open: open,
    component_start: open,
    component_end: ({ meta }, page) => void closeComponent(meta?.component as Component, page),
  },

  finish(page) {
    endUnclosedTags(page);
    return takeLastSteps(page);
  },
};
