"""`python -m telephony.capacity` prints how many legs this build of pjsua2 holds in a process."""

import pjsua2 as pj

if __name__ == "__main__":
    config = pj.EpConfig()
    print(config.uaConfig.maxCalls)
