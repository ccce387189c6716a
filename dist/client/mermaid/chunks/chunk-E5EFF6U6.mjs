function n(e){return"kind"in e}export{n as a};
